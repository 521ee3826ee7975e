//! The item under the derive.

use syn::{Attribute, Generics, Ident, Variant, Visibility};

pub struct Enum {
    pub attrs: Vec<Attribute>,
    pub vis: Visibility,
    pub ident: Ident,
    pub generics: Generics,
    pub variants: Vec<Variant>,
    /// A struct stands here as one variant of its own name.
    pub is_struct: bool,
}

pub fn named<'a>(attrs: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attrs.iter().filter(move |attr| attr.path().is_ident(name))
}
