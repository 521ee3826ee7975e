//! The attributes of the enum of kinds.

use syn::punctuated::Punctuated;
use syn::{Attribute, Meta, Token, parse_quote};

use super::derives::remove_derives;
use crate::machine::model::KindAttributes;
use crate::machine::syntax::{Options, split_cfg_attr};
use crate::shared::errors::Errors;
use crate::shared::input::{Enum, named};
use crate::shared::tokens::uses;
use crate::text::model::TextEnum;

/// What the kinds have without `kind(derive(..))`.
const GIVEN: [&str; 11] = [
    "Clone",
    "Copy",
    "PartialEq",
    "Eq",
    "PartialOrd",
    "Ord",
    "Hash",
    "Debug",
    "Display",
    "FromStr",
    "Text",
];

pub fn attributes(
    input: &Enum,
    options: &Options,
    text: &mut TextEnum,
    errors: &mut Errors,
) -> KindAttributes {
    let mut attrs = options.kind_attributes.clone();
    let has_derives = attrs.iter().any(|attr| uses(attr, "derive"));
    if let Some(helper) = attrs.iter().find(|attr| attr.path().is_ident("serde") && !has_derives) {
        errors.on(helper.path(), "the enum of kinds has only the derives in `kind(..)`; put `derive(Serialize, Deserialize)` before this");
        attrs.insert(0, parse_quote!(#[derive(::serde::Serialize, ::serde::Deserialize)]));
    }
    if let Some(key) = text.options.serde.take_if(|_| named(&attrs, "derive").any(derives_serde)) {
        errors.at(key, "`#[text(serde)]` implements serde's traits for the enum and its kinds, so they cannot be derived too; remove this key or those derives, and write `#[text(names = serde)]` if only the names should agree");
    }
    attrs.iter_mut().for_each(|attr| remove_derives(&mut attr.meta, &GIVEN));

    // serde names a kind as it names the state, unless `kind(..)` has a style of its own.
    let mut of_variants = vec![None; input.variants.len()];
    if let Some(derive) = attrs.iter().find(|attr| derives_serde(attr)).cloned()
        && !attrs.iter().any(|attr| uses(attr, "serde") && uses(attr, "rename_all"))
    {
        attrs.extend(serde_keys(&input.attrs, &["rename_all"], &derive));
        for (own, variant) in of_variants.iter_mut().zip(&input.variants) {
            *own = serde_keys(&variant.attrs, &["rename", "alias"], &derive);
        }
    }
    KindAttributes { of_enum: attrs, of_variants }
}

fn derives_serde(attr: &Attribute) -> bool {
    uses(attr, "derive") && (uses(attr, "Serialize") || uses(attr, "Deserialize"))
}

/// `#[serde(..)]` with those of `keys` that `attrs` have, under the same `cfg_attr` as `derive`.
fn serde_keys(attrs: &[Attribute], keys: &[&str], derive: &Attribute) -> Option<Attribute> {
    let mut kept: Vec<Meta> = named(attrs, "serde").flat_map(arguments).collect();
    kept.retain(|meta| keys.iter().any(|key| meta.path().is_ident(key)));
    if kept.is_empty() {
        None
    } else if let Meta::List(list) = &derive.meta
        && let Some((condition, _)) = split_cfg_attr(list)
    {
        Some(parse_quote!(#[cfg_attr(#condition, serde(#(#kept),*))]))
    } else {
        Some(parse_quote!(#[serde(#(#kept),*)]))
    }
}

/// None for a malformed attribute, which its owner reports.
fn arguments(attr: &Attribute) -> Punctuated<Meta, Token![,]> {
    attr.parse_args_with(Punctuated::parse_terminated).unwrap_or_default()
}
