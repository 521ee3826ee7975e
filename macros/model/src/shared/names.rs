//! Identifiers, and names in messages.

use std::fmt::Display;

use proc_macro2::{Ident, Span};
use syn::Member;

pub fn unraw(ident: &Ident) -> String {
    let mut name = ident.to_string();
    if name.starts_with("r#") {
        name.drain(..2);
    }
    name
}

/// Whether the name is spelt as a type or a variant, and not as a constant or a module.
pub fn is_camel_case(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)
}

pub fn member_name(member: &Member) -> String {
    match member {
        Member::Named(ident) => unraw(ident),
        Member::Unnamed(index) => index.index.to_string(),
    }
}

/// A variable that the user's code can neither see nor shadow.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

/// Where a generated pattern puts a reference to a field.
pub fn field_local(index: usize) -> Ident {
    local(&format!("field{index}"))
}

/// Where a field of the next state waits for the transition.
pub fn value_local(index: usize) -> Ident {
    local(&format!("value{index}"))
}

/// `name` as an identifier, raw if it is a keyword. `None` if there is no such identifier.
pub fn identifier(name: &str, span: Span) -> Option<Ident> {
    const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
        extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
        ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";
    let is_valid = if name.is_ascii() {
        name.starts_with(|first: char| !first.is_ascii_digit())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
            && !matches!(name, "_" | "crate" | "self" | "Self" | "super")
    } else {
        syn::parse_str::<Ident>(name).is_ok()
    };
    let is_keyword = || !name.contains('_') && KEYWORDS.split(' ').any(|keyword| keyword == name);
    is_valid.then(|| if is_keyword() { Ident::new_raw(name, span) } else { Ident::new(name, span) })
}

/// "`a`, `b` and `c`".
pub fn list(items: &[impl Display], conjunction: &str) -> String {
    let quoted: Vec<_> = items.iter().map(|item| format!("`{item}`")).collect();
    match quoted.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => quoted.concat(),
    }
}
