//! From a pattern to the values that it matches.

use enumaton_model::analysis::Trusted;
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{Expr, Fields, GenericArgument, Lit, Pat, Path, PathArguments, RangeLimits, Token, Type};

use super::model::{Domain, Values, is_binding};
use crate::shared::names::member_name;
use crate::shared::walk::{peel_expr, peel_references, peel_type};

/// A size has no fixed end, and a `u128` none that fits, so only an open range reaches theirs.
const DOMAINS: [(&str, Domain); 11] = [
    ("u8", &[(0, u8::MAX as i128)]),
    ("u16", &[(0, u16::MAX as i128)]),
    ("u32", &[(0, u32::MAX as i128)]),
    ("u64", &[(0, u64::MAX as i128)]),
    ("u128", &[(0, i128::MAX)]),
    ("usize", &[(0, i128::MAX)]),
    ("i8", &[(i8::MIN as i128, i8::MAX as i128)]),
    ("i16", &[(i16::MIN as i128, i16::MAX as i128)]),
    ("i32", &[(i32::MIN as i128, i32::MAX as i128)]),
    ("i64", &[(i64::MIN as i128, i64::MAX as i128)]),
    ("char", &[(0, 0xd7ff), (0xe000, 0x10_ffff)]),
];

/// `ty` is the type that the pattern matches, where it is written down.
pub fn of(pattern: &Pat, ty: Option<&Type>, trusted: &mut Trusted) -> Values {
    let ty = ty.map(|ty| peel_type(peel_references(ty).0));
    let known = match pattern {
        Pat::Wild(_) | Pat::Rest(_) => Some(Values::Any),
        Pat::Ident(name) => match &name.subpat {
            Some((_, inner)) => Some(of(inner, ty, trusted)),
            None if is_binding(name) => Some(Values::Any),
            None => Some(of_variant(&name.ident.clone().into(), pattern, ty, trusted)),
        },
        Pat::Paren(paren) => Some(of(&paren.pat, ty, trusted)),
        Pat::Reference(reference) => Some(of(&reference.pat, ty, trusted)),
        Pat::Or(or) => {
            Some(Values::Or(or.cases.iter().map(|case| of(case, ty, trusted)).collect()))
        }
        Pat::Lit(syn::ExprLit { lit: Lit::Bool(flag), .. }) => Some(Values::Variant {
            name: flag.value.to_string(),
            family: &["false", "true"],
            fields: Vec::new(),
        }),
        Pat::Lit(literal) => single_number(&Expr::Lit(literal.clone()), ty, trusted),
        Pat::Range(range) => of_range(range, ty, trusted),
        Pat::Path(name) if name.qself.is_none() => {
            let number = single_number(&Expr::Path(name.clone()), ty, trusted);
            number.or_else(|| Some(of_variant(&name.path, pattern, ty, trusted)))
        }
        Pat::TupleStruct(syn::PatTupleStruct { qself: None, path, .. })
        | Pat::Struct(syn::PatStruct { qself: None, path, .. }) => {
            Some(of_variant(path, pattern, ty, trusted))
        }
        Pat::Tuple(tuple) => {
            let types = match ty {
                Some(Type::Tuple(ty)) => Some(Vec::from_iter(&ty.elems)),
                _ => None,
            };
            Some(of_tuple(positional(&tuple.elems, types.as_deref(), trusted)))
        }
        Pat::Slice(slice) => Some(of_slice(&slice.elems, ty, trusted)),
        _ => None,
    };
    known.unwrap_or_else(|| Values::Variant {
        name: pattern.to_token_stream().to_string(),
        family: &[],
        fields: Vec::new(),
    })
}

/// What a pattern for an event matches of its fields, which may be declared.
pub fn of_event(pattern: &Pat, declared: Option<&Fields>, trusted: &mut Trusted) -> Values {
    let types = declared.map(|fields| {
        let keys = fields.members().map(|member| member_name(&member));
        keys.zip(fields.iter().map(|field| &field.ty)).collect::<Vec<_>>()
    });
    of_tuple(fields(pattern, types.as_deref(), trusted))
}

fn of_tuple(fields: Vec<(String, Values)>) -> Values {
    if fields.is_empty() {
        Values::Any
    } else {
        Values::Variant { name: String::new(), family: &[""], fields }
    }
}

fn of_variant(path: &Path, pattern: &Pat, ty: Option<&Type>, trusted: &mut Trusted) -> Values {
    let name = path.to_token_stream().to_string();
    let (type_name, arguments) = ty.and_then(name_and_arguments).unwrap_or_default();
    let (family, standard, inside): (&[_], _, _) = match (&*type_name, &arguments[..], &*name) {
        ("Option", [some], "Some" | "None") => (&["None", "Some"], quote!(__rt::Option<_>), some),
        ("Result", [inside, _], "Ok") | ("Result", [_, inside], "Err") => {
            (&["Err", "Ok"], quote!(__rt::Result<_, _>), inside)
        }
        _ => {
            return Values::Variant { name, family: &[], fields: fields(pattern, None, trusted) };
        }
    };
    trusted.extend(ty.map(|ty| (ty.clone(), standard)));
    let fields = fields(pattern, Some(&[("0".to_owned(), inside)]), trusted);
    Values::Variant { name, family, fields }
}

fn single_number(value: &Expr, ty: Option<&Type>, trusted: &mut Trusted) -> Option<Values> {
    let mut domain = domain_of(ty, trusted);
    let number = number(value, ty, &mut domain)?;
    Some(Values::Numbers { low: number, high: number, domain })
}

fn of_range(range: &syn::ExprRange, ty: Option<&Type>, trusted: &mut Trusted) -> Option<Values> {
    let mut domain = domain_of(ty, trusted);
    let mut end = |end: &Option<Box<Expr>>, open| match end {
        Some(end) => number(end, ty, &mut domain),
        None => Some(open),
    };
    let excluded = range.end.is_some() && matches!(range.limits, RangeLimits::HalfOpen(_));
    let low = end(&range.start, i128::MIN)?;
    let high = end(&range.end, i128::MAX)?;
    Some(Values::Numbers { low, high: high.checked_sub(excluded.into())?, domain })
}

fn of_slice(
    elements: &Punctuated<Pat, Token![,]>,
    ty: Option<&Type>,
    trusted: &mut Trusted,
) -> Values {
    let item = match ty {
        Some(Type::Array(array)) => {
            let length = number(&array.len, None, &mut None);
            if let Some(length @ 0..=64) = length {
                let types = vec![&*array.elem; length as usize];
                return of_tuple(positional(elements, Some(&types), trusted));
            }
            Some(&*array.elem)
        }
        Some(Type::Slice(slice)) => Some(&*slice.elem),
        _ => None,
    };
    let rest = elements.iter().position(is_rest);
    let mut front: Vec<_> = elements.iter().map(|own| of(own, item, trusted)).collect();
    let back = front.drain(rest.unwrap_or(elements.len())..).skip(1).collect();
    Values::Slice { front, back, is_open: rest.is_some() }
}

fn fields(
    pattern: &Pat,
    types: Option<&[(String, &Type)]>,
    trusted: &mut Trusted,
) -> Vec<(String, Values)> {
    match pattern {
        Pat::Struct(pattern) => {
            let mut fields = Vec::new();
            for field in &pattern.fields {
                let key = member_name(&field.member);
                let ty = types.and_then(|types| types.iter().find(|(own, _)| *own == key));
                fields.push((key, of(&field.pat, ty.map(|(_, ty)| *ty), trusted)));
            }
            tested(fields)
        }
        Pat::TupleStruct(pattern) => {
            let types = types.map(|types| Vec::from_iter(types.iter().map(|(_, ty)| *ty)));
            positional(&pattern.elems, types.as_deref(), trusted)
        }
        _ => Vec::new(),
    }
}

/// Without the types, a position after `..` gets a key of its own, as if there were more fields.
fn positional(
    elements: &Punctuated<Pat, Token![,]>,
    types: Option<&[&Type]>,
    trusted: &mut Trusted,
) -> Vec<(String, Values)> {
    let rest = elements.iter().position(is_rest).unwrap_or(elements.len());
    let mut fields = Vec::new();
    for at in (0..elements.len()).filter(|&at| at != rest) {
        let from_end = elements.len() - at;
        let position = if at < rest {
            Some(at)
        } else {
            types.and_then(|all| all.len().checked_sub(from_end))
        };
        let ty = types.zip(position).and_then(|(types, position)| types.get(position).copied());
        let key = position.map_or_else(|| format!("-{from_end}"), |position| position.to_string());
        fields.push((key, of(&elements[at], ty, trusted)));
    }
    tested(fields)
}

fn tested(mut fields: Vec<(String, Values)>) -> Vec<(String, Values)> {
    fields.retain(|(_, values)| *values != Values::Any);
    fields
}

fn is_rest(element: &Pat) -> bool {
    match element {
        Pat::Ident(name) => name.subpat.as_ref().is_some_and(|(_, inner)| is_rest(inner)),
        _ => matches!(element, Pat::Rest(_)),
    }
}

fn name_and_arguments(ty: &Type) -> Option<(String, Vec<&Type>)> {
    let Type::Path(syn::TypePath { qself: None, path, .. }) = ty else { return None };
    let last = path.segments.last().filter(|_| path.segments.len() == 1)?;
    let mut types = Vec::new();
    if let PathArguments::AngleBracketed(arguments) = &last.arguments {
        for argument in &arguments.args {
            if let GenericArgument::Type(ty) = argument {
                types.push(ty);
            }
        }
    }
    Some((last.ident.to_string(), types))
}

fn domain_named(name: &str) -> Option<Domain> {
    DOMAINS.iter().find(|(own, _)| *own == name).map(|(_, domain)| *domain)
}

fn domain_of(ty: Option<&Type>, trusted: &mut Trusted) -> Option<Domain> {
    let (name, _) = name_and_arguments(ty?)?;
    let domain = domain_named(&name)?;
    let name = quote::format_ident!("{name}");
    trusted.push((ty?.clone(), quote!(::core::primitive::#name)));
    Some(domain)
}

/// A literal, whose form may tell its domain, or the `MIN` or `MAX` of the declared type.
fn number(value: &Expr, ty: Option<&Type>, domain: &mut Option<Domain>) -> Option<i128> {
    let (number, type_name) = match peel_expr(value) {
        Expr::Lit(syn::ExprLit { lit, .. }) => match lit {
            Lit::Int(integer) => (integer.base10_parse().ok()?, integer.suffix()),
            Lit::Byte(byte) => (byte.value().into(), "u8"),
            Lit::Char(character) => (u32::from(character.value()).into(), "char"),
            _ => return None,
        },
        Expr::Path(limit) => {
            let (name, _) = name_and_arguments(ty?)?;
            let ranges = (*domain)?;
            let text = limit.to_token_stream().to_string().replace(' ', "");
            match text.strip_prefix(&name)? {
                "::MIN" => (ranges.first()?.0, ""),
                "::MAX" => (ranges.last()?.1, ""),
                _ => return None,
            }
        }
        _ => return None,
    };
    *domain = domain.or(domain_named(type_name));
    (number < i128::MAX).then_some(number)
}

#[cfg(test)]
mod tests {
    use syn::parse::Parser;

    use super::*;

    #[test]
    fn a_pattern_includes_only_what_it_surely_matches() {
        let values = |text| of(&Pat::parse_multi.parse_str(text).unwrap(), None, &mut Vec::new());
        for (earlier, later, includes) in [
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
            assert_eq!(
                values(earlier).includes(&values(later)),
                includes,
                "{earlier} before {later}"
            );
        }
    }
}
