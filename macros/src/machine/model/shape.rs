//! As much of a pattern's meaning as can be known without types.

use quote::ToTokens;
use syn::{Expr, Lit, Pat, RangeLimits};

use super::is_binding;
use crate::shared::names::member_name;

#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    Any,
    Range(i128, i128),
    Or(Vec<Shape>),
    /// A constructor, or a pattern known only by its text, with the fields that are not `Any`.
    Named(String, Vec<(String, Shape)>),
}

impl Shape {
    pub fn of(pattern: &Pat) -> Self {
        let opaque = || Self::Named(pattern.to_token_stream().to_string(), Vec::new());
        match pattern {
            Pat::Wild(_) | Pat::Rest(_) => Self::Any,
            Pat::Ident(name) => match &name.subpat {
                Some((_, inner)) => Self::of(inner),
                None if is_binding(name) => Self::Any,
                None => opaque(),
            },
            Pat::Paren(paren) => Self::of(&paren.pat),
            Pat::Reference(reference) => Self::of(&reference.pat),
            Pat::Or(or) => Self::Or(or.cases.iter().map(Self::of).collect()),
            Pat::Lit(literal) => {
                number(&literal.lit).map_or_else(opaque, |value| Self::Range(value, value))
            }
            Pat::Range(range) => Self::of_range(range).unwrap_or_else(opaque),
            Pat::Tuple(_) => Self::of_fields(pattern),
            Pat::TupleStruct(syn::PatTupleStruct { path, .. })
            | Pat::Struct(syn::PatStruct { path, .. }) => {
                Self::Named(path.to_token_stream().to_string(), fields(pattern))
            }
            _ => opaque(),
        }
    }

    /// The shape of what is inside a variant or a tuple.
    pub fn of_fields(pattern: &Pat) -> Self {
        let fields = fields(pattern);
        if fields.is_empty() { Self::Any } else { Self::Named(String::new(), fields) }
    }

    fn of_range(range: &syn::ExprRange) -> Option<Self> {
        let bound = |end: &Option<Box<Expr>>, open| match end.as_deref() {
            None => Some(open),
            Some(Expr::Lit(literal)) => number(&literal.lit),
            Some(_) => None,
        };
        let excluded = range.end.is_some() && matches!(range.limits, RangeLimits::HalfOpen(_));
        Some(Self::Range(
            bound(&range.start, i128::MIN)?,
            bound(&range.end, i128::MAX)?.checked_sub(excluded.into())?,
        ))
    }

    /// Whether this surely matches all that `other` does.
    pub fn covers(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Any, _) => true,
            (_, Self::Or(cases)) => cases.iter().all(|case| self.covers(case)),
            (Self::Or(cases), _) => cases.iter().any(|case| case.covers(other)),
            (Self::Range(low, high), Self::Range(start, end)) => low <= start && end <= high,
            (Self::Named(name, fields), Self::Named(other_name, others)) => {
                let is_covered = |(key, shape): &(String, Self)| {
                    others.iter().any(|(other_key, other)| key == other_key && shape.covers(other))
                };
                name == other_name && fields.iter().all(is_covered)
            }
            _ => false,
        }
    }
}

fn fields(pattern: &Pat) -> Vec<(String, Shape)> {
    let mut fields: Vec<_> = match pattern {
        Pat::Struct(pattern) => pattern
            .fields
            .iter()
            .map(|field| (member_name(&field.member), Shape::of(&field.pat)))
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
            elems
                .iter()
                .enumerate()
                .map(|(index, element)| (key(index), Shape::of(element)))
                .collect()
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
        let shape = |text| Shape::of(&Pat::parse_multi.parse_str(text).unwrap());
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
