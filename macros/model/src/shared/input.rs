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

impl Enum {
    /// Those of the enum, and then those of its variants.
    pub fn all_attrs(&self) -> Vec<&Attribute> {
        let mut attrs = Vec::from_iter(&self.attrs);
        for variant in &self.variants {
            attrs.extend(&variant.attrs);
        }
        attrs
    }
}

pub fn named<'a>(attrs: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attrs.iter().filter(move |attr| attr.path().is_ident(name))
}
