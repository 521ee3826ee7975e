//! How help says that a variant is written. Every line that it allows has to read as it suggests.

use std::collections::HashSet;

use syn::Type;

use super::model::{Count, Field, Style, TextEnum, Variant};
use crate::shared::names::unraw;
use crate::shared::walk::peel_type;

/// What a line can start with, each once.
pub fn starts(text: &TextEnum) -> Vec<&str> {
    let mut seen = HashSet::new();
    let mut starts = Vec::new();
    for variant in &text.variants {
        let own = match &variant.style {
            Style::Template { lead, .. } => lead.trim_end(),
            Style::Other(_) => "",
            Style::Tuple | Style::Keyed => &variant.name.text,
        };
        for start in std::iter::once(own).chain(variant.aliases.iter().map(|alias| &*alias.text)) {
            if !start.is_empty() && seen.insert(start.to_owned()) {
                starts.push(start);
            }
        }
    }
    starts
}

/// The usage, and then the aliases.
pub fn line(variant: &Variant) -> String {
    let name = &variant.name.text;
    let fields = &variant.fields;
    let usage = match &variant.style {
        Style::Template { lead, .. } => format!("{lead}{}", in_template(variant)),
        Style::Other(_) => fields.iter().map(required).collect(),
        Style::Tuple => format!("{name}{}", in_order(fields)),
        Style::Keyed => format!("{name}{}", with_keys(fields)),
    };
    let aliases: Vec<_> = variant.aliases.iter().map(|alias| &*alias.text).collect();
    if aliases.is_empty() { usage } else { format!("{usage} (or {})", aliases.join(", ")) }
}

/// A field can be left out only with all those after it: `<number|-> <text> [path [number]]`.
fn in_order(fields: &[Field]) -> String {
    let Some((field, later)) = fields.split_first() else { return String::new() };
    if fields.iter().all(Field::may_be_left_out) {
        format!(" {}", optional(field, &format!("{}{}", name_of(field), in_order(later))))
    } else {
        format!(" {}{}", required(field), in_order(later))
    }
}

/// After a field that may be left out, only a key says whose a value is.
fn with_keys(fields: &[Field]) -> String {
    let mut usage = String::new();
    let mut needs_key = false;
    for field in fields {
        needs_key |= field.count == Count::Many;
        let keyed = format!("{}=<{}>", field.key, noun_for(&field.item));
        usage.push(' ');
        usage += &match (field.may_be_left_out(), needs_key) {
            (true, true) => optional(field, &keyed),
            (true, false) => optional(field, &field.key),
            (false, true) => keyed,
            (false, false) => required(field),
        };
        needs_key |= field.may_be_left_out();
    }
    usage
}

/// A field is left out only where printing would, or where no other variant could take the line.
fn in_template(variant: &Variant) -> String {
    let pieces = variant.fields.iter().enumerate().map(|(index, field)| {
        let is_optional = field.may_be_left_out()
            && index + 1 == variant.fields.len()
            && (field.options.default.is_none() || !variant.is_ambiguous);
        let shown = if is_optional { optional(field, &name_of(field)) } else { required(field) };
        shown + &field.tail
    });
    pieces.collect()
}

fn optional(field: &Field, shown: &str) -> String {
    format!("[{shown}]{}", if field.count == Count::Many { "..." } else { "" })
}

fn required(field: &Field) -> String {
    let name = name_of(field);
    match field.count {
        Count::One => format!("<{name}>"),
        Count::Optional => format!("<{name}|->"),
        Count::Many => format!("<{name}>..."),
    }
}

fn name_of(field: &Field) -> String {
    match field.member {
        syn::Member::Named(_) => field.key.clone(),
        syn::Member::Unnamed(_) => noun_for(&field.item),
    }
}

/// What a reader who does not know Rust would call a type. It goes by spelling, and is only shown.
fn noun_for(ty: &Type) -> String {
    let last = match peel_type(ty) {
        Type::Reference(reference) => return noun_for(&reference.elem),
        Type::Path(ty) => ty.path.segments.last(),
        _ => None,
    };
    let Some(last) = last else { return "value".to_owned() };
    let name = unraw(&last.ident);
    if let ("Box" | "Rc" | "Arc" | "Cow", syn::PathArguments::AngleBracketed(inner)) =
        (&*name, &last.arguments)
        && let Some(syn::GenericArgument::Type(inner)) = inner.args.last()
    {
        return noun_for(inner);
    }
    let bits = name.strip_prefix(['i', 'u', 'f']).unwrap_or_default();
    match &*name {
        "String" | "str" => "text".to_owned(),
        "PathBuf" => "path".to_owned(),
        "bool" => "true|false".to_owned(),
        _ if name.starts_with("NonZero") || bits == "size" || bits.parse::<u8>().is_ok() => {
            "number".to_owned()
        }
        _ => heck::ToKebabCase::to_kebab_case(&*name),
    }
}
