//! Finds a pattern's shape.

use quote::ToTokens;
use syn::{Expr, Lit, Pat, RangeLimits};

use crate::machine::model::{Shape, is_binding};
use crate::shared::names::member_name;

pub fn of(pattern: &Pat) -> Shape {
    let opaque = || Shape::Named(pattern.to_token_stream().to_string(), Vec::new());
    match pattern {
        Pat::Wild(_) | Pat::Rest(_) => Shape::Any,
        Pat::Ident(name) => match &name.subpat {
            Some((_, inner)) => of(inner),
            None if is_binding(name) => Shape::Any,
            None => opaque(),
        },
        Pat::Paren(paren) => of(&paren.pat),
        Pat::Reference(reference) => of(&reference.pat),
        Pat::Or(or) => Shape::Or(or.cases.iter().map(of).collect()),
        Pat::Lit(literal) => {
            number(&literal.lit).map_or_else(opaque, |value| Shape::Range(value, value))
        }
        Pat::Range(range) => of_range(range).unwrap_or_else(opaque),
        Pat::Tuple(_) => of_fields(pattern),
        Pat::TupleStruct(syn::PatTupleStruct { path, .. })
        | Pat::Struct(syn::PatStruct { path, .. }) => {
            Shape::Named(path.to_token_stream().to_string(), fields(pattern))
        }
        _ => opaque(),
    }
}

/// The shape of what is inside a variant or a tuple.
pub fn of_fields(pattern: &Pat) -> Shape {
    let fields = fields(pattern);
    if fields.is_empty() { Shape::Any } else { Shape::Named(String::new(), fields) }
}

fn of_range(range: &syn::ExprRange) -> Option<Shape> {
    let bound = |end: &Option<Box<Expr>>, open| match end.as_deref() {
        None => Some(open),
        Some(Expr::Lit(literal)) => number(&literal.lit),
        Some(_) => None,
    };
    let excluded = range.end.is_some() && matches!(range.limits, RangeLimits::HalfOpen(_));
    Some(Shape::Range(
        bound(&range.start, i128::MIN)?,
        bound(&range.end, i128::MAX)?.checked_sub(excluded.into())?,
    ))
}

fn fields(pattern: &Pat) -> Vec<(String, Shape)> {
    let mut fields: Vec<_> = match pattern {
        Pat::Struct(pattern) => pattern
            .fields
            .iter()
            .map(|field| (member_name(&field.member), of(&field.pat)))
            .collect(),
        Pat::Tuple(syn::PatTuple { elems, .. })
        | Pat::TupleStruct(syn::PatTupleStruct { elems, .. }) => {
            let rest = elems
                .iter()
                .position(|element| matches!(element, Pat::Rest(_)))
                .unwrap_or(elems.len());
            // After a `..`, positions count from the end.
            let key = |index: usize| {
                if index < rest { index.to_string() } else { format!("-{}", elems.len() - index) }
            };
            elems.iter().enumerate().map(|(index, element)| (key(index), of(element))).collect()
        }
        _ => Vec::new(),
    };
    fields.retain(|(_, shape)| *shape != Shape::Any);
    fields
}

fn number(literal: &Lit) -> Option<i128> {
    match literal {
        Lit::Int(integer) => integer.base10_parse().ok(),
        Lit::Byte(byte) => Some(byte.value().into()),
        Lit::Char(character) => Some(u32::from(character.value()).into()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use syn::parse::Parser;

    use super::*;

    #[test]
    fn covers_only_what_it_surely_matches() {
        let shape = |text| of(&Pat::parse_multi.parse_str(text).unwrap());
        for (earlier, later, covers) in [
            ("(a, _)", "(1, None)", true),
            ("'a'..='z'", "'q' | 'r'", true),
            ("0..10", "10", false),
            ("..=-1", "-5", true),
            ("Some(_)", "Some(1)", true),
            ("Some(1)", "Some(_)", false),
            ("None", "other", false),
            ("(1, ..)", "(.., 1)", false),
            ("Point { x: 0, .. }", "Point { y: 1, x: 0 }", true),
            ("n @ (1 | 2)", "2", true),
        ] {
            assert_eq!(shape(earlier).covers(&shape(later)), covers, "{earlier} before {later}");
        }
    }
}
