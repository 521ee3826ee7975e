//! The values that a pattern matches, in the detail that `cover` needs.

use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{Expr, Fields, GenericArgument, Lit, Pat, Path, PathArguments, RangeLimits, Token, Type};

use super::analysis::Trusted;
use super::model::is_binding;
use crate::shared::names::member_name;
use crate::shared::walk::{peel_expr, peel_type};

pub enum Values {
    Any,
    Or(Vec<Values>),
    Numbers {
        low: i128,
        high: i128,
        domain: Option<Domain>,
    },
    /// Also a tuple, a `bool`, and a pattern that is known only by its text.
    Variant {
        name: String,
        /// Every variant of the type, or none if they are not known.
        family: &'static [&'static str],
        fields: Vec<(String, Values)>,
    },
    Slice {
        front: Vec<Values>,
        back: Vec<Values>,
        is_open: bool,
    },
}

/// The ranges that hold every value of a type.
type Domain = &'static [(i128, i128)];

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

impl Values {
    /// `ty` is the type that the pattern matches, where it is written down.
    pub fn of(pattern: &Pat, ty: Option<&Type>, trusted: &mut Trusted) -> Self {
        let ty = ty.map(without_references);
        let known = match pattern {
            Pat::Wild(_) | Pat::Rest(_) => Some(Self::Any),
            Pat::Ident(name) => match &name.subpat {
                Some((_, inner)) => Some(Self::of(inner, ty, trusted)),
                None if is_binding(name) => Some(Self::Any),
                None => Some(Self::variant(&name.ident.clone().into(), pattern, ty, trusted)),
            },
            Pat::Paren(paren) => Some(Self::of(&paren.pat, ty, trusted)),
            Pat::Reference(reference) => Some(Self::of(&reference.pat, ty, trusted)),
            Pat::Or(or) => {
                Some(Self::Or(or.cases.iter().map(|case| Self::of(case, ty, trusted)).collect()))
            }
            Pat::Lit(syn::ExprLit { lit: Lit::Bool(flag), .. }) => Some(Self::Variant {
                name: flag.value.to_string(),
                family: &["false", "true"],
                fields: Vec::new(),
            }),
            Pat::Lit(literal) => Self::number(&Expr::Lit(literal.clone()), ty, trusted),
            Pat::Range(range) => Self::range(range, ty, trusted),
            Pat::Path(name) if name.qself.is_none() => {
                let number = Self::number(&Expr::Path(name.clone()), ty, trusted);
                number.or_else(|| Some(Self::variant(&name.path, pattern, ty, trusted)))
            }
            Pat::TupleStruct(syn::PatTupleStruct { qself: None, path, .. })
            | Pat::Struct(syn::PatStruct { qself: None, path, .. }) => {
                Some(Self::variant(path, pattern, ty, trusted))
            }
            Pat::Tuple(tuple) => {
                let types = match ty {
                    Some(Type::Tuple(ty)) => Some(Vec::from_iter(&ty.elems)),
                    _ => None,
                };
                Some(Self::tuple(positional(&tuple.elems, types.as_deref(), trusted)))
            }
            Pat::Slice(slice) => Some(Self::slice(&slice.elems, ty, trusted)),
            _ => None,
        };
        known.unwrap_or_else(|| Self::Variant {
            name: pattern.to_token_stream().to_string(),
            family: &[],
            fields: Vec::new(),
        })
    }

    /// What a pattern for an event matches of its fields, which may be declared.
    pub fn of_event(pattern: &Pat, declared: Option<&Fields>, trusted: &mut Trusted) -> Self {
        let types = declared.map(|fields| {
            let keys = fields.members().map(|member| member_name(&member));
            keys.zip(fields.iter().map(|field| &field.ty)).collect::<Vec<_>>()
        });
        Self::tuple(fields(pattern, types.as_deref(), trusted))
    }

    fn tuple(fields: Vec<(String, Self)>) -> Self {
        Self::Variant { name: String::new(), family: &[""], fields }
    }

    fn variant(path: &Path, pattern: &Pat, ty: Option<&Type>, trusted: &mut Trusted) -> Self {
        let name = path.to_token_stream().to_string();
        let (type_name, arguments) = ty.and_then(name_and_arguments).unwrap_or_default();
        let (family, standard, inside): (&[_], _, _) = match (&*type_name, &arguments[..], &*name) {
            ("Option", [some], "Some" | "None") => {
                (&["None", "Some"], quote!(__rt::Option<_>), some)
            }
            ("Result", [inside, _], "Ok") | ("Result", [_, inside], "Err") => {
                (&["Err", "Ok"], quote!(__rt::Result<_, _>), inside)
            }
            _ => {
                return Self::Variant { name, family: &[], fields: fields(pattern, None, trusted) };
            }
        };
        trusted.extend(ty.map(|ty| (ty.clone(), standard)));
        let fields = fields(pattern, Some(&[("0".to_owned(), inside)]), trusted);
        Self::Variant { name, family, fields }
    }

    fn number(value: &Expr, ty: Option<&Type>, trusted: &mut Trusted) -> Option<Self> {
        let mut domain = domain_of(ty, trusted);
        let number = number(value, ty, &mut domain)?;
        Some(Self::Numbers { low: number, high: number, domain })
    }

    fn range(range: &syn::ExprRange, ty: Option<&Type>, trusted: &mut Trusted) -> Option<Self> {
        let mut domain = domain_of(ty, trusted);
        let mut end = |end: &Option<Box<Expr>>, open| match end {
            Some(end) => number(end, ty, &mut domain),
            None => Some(open),
        };
        let excluded = range.end.is_some() && matches!(range.limits, RangeLimits::HalfOpen(_));
        let (low, high) = (end(&range.start, i128::MIN)?, end(&range.end, i128::MAX)?);
        Some(Self::Numbers { low, high: high.checked_sub(excluded.into())?, domain })
    }

    fn slice(
        elements: &Punctuated<Pat, Token![,]>,
        ty: Option<&Type>,
        trusted: &mut Trusted,
    ) -> Self {
        let item = match ty {
            Some(Type::Array(array)) => {
                let length = number(&array.len, None, &mut None);
                if let Some(length @ 0..=64) = length {
                    let types = vec![&*array.elem; length as usize];
                    return Self::tuple(positional(elements, Some(&types), trusted));
                }
                Some(&*array.elem)
            }
            Some(Type::Slice(slice)) => Some(&*slice.elem),
            _ => None,
        };
        let rest = elements.iter().position(is_rest);
        let mut front: Vec<_> = elements.iter().map(|own| Self::of(own, item, trusted)).collect();
        let back = front.drain(rest.unwrap_or(elements.len())..).skip(1).collect();
        Self::Slice { front, back, is_open: rest.is_some() }
    }
}

fn fields(
    pattern: &Pat,
    types: Option<&[(String, &Type)]>,
    trusted: &mut Trusted,
) -> Vec<(String, Values)> {
    match pattern {
        Pat::Struct(pattern) => {
            let fields = pattern.fields.iter().map(|field| {
                let key = member_name(&field.member);
                let ty = types.and_then(|types| types.iter().find(|(own, _)| *own == key));
                (key, Values::of(&field.pat, ty.map(|(_, ty)| *ty), trusted))
            });
            fields.collect()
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
    let fields = elements.iter().enumerate().filter(|(at, _)| *at != rest).map(|(at, element)| {
        let from_end = elements.len() - at;
        let position = if at < rest {
            Some(at)
        } else {
            types.and_then(|all| all.len().checked_sub(from_end))
        };
        let ty = types.zip(position).and_then(|(types, position)| types.get(position).copied());
        let key = position.map_or_else(|| format!("-{from_end}"), |position| position.to_string());
        (key, Values::of(element, ty, trusted))
    });
    fields.collect()
}

fn is_rest(element: &Pat) -> bool {
    match element {
        Pat::Ident(name) => name.subpat.as_ref().is_some_and(|(_, inner)| is_rest(inner)),
        _ => matches!(element, Pat::Rest(_)),
    }
}

fn without_references(ty: &Type) -> &Type {
    match peel_type(ty) {
        Type::Reference(reference) => without_references(&reference.elem),
        ty => ty,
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
            let ((name, _), ranges) = (name_and_arguments(ty?)?, (*domain)?);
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
