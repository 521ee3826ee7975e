//! Text still has what serde skips, such as a password.

use proc_macro2::Span;
use syn::{Attribute, Ident, Type};

use super::model::{Demand, TextEnum};
use super::serde_names::SerdeNames;
use crate::shared::errors::Errors;
use crate::shared::input::{Enum, named};
use crate::shared::tokens::{any_name, variables_in};
use crate::shared::walk::names_string_or_scalar;

pub fn warn(input: &Enum, text: &TextEnum, errors: &mut Errors) {
    if is_allowed(&input.attrs) {
        return;
    }
    // Without `names = serde` the two may differ on purpose, so only a printed field is news.
    let follows_serde = text.options.serde_names.is_some();
    for (declared, variant) in input.variants.iter().zip(&text.variants) {
        if is_allowed(&declared.attrs) {
            continue;
        }
        if follows_serde && let Some((span, how)) = disagreement(&declared.attrs, text) {
            errors.warn(span, &format!("serde skips this variant, but {how}, and `#[text(skip)]` hides only fields; check for the variant yourself, and mark it `#[allow(deprecated)]`"));
        }
        for (member, field) in declared.fields.members().zip(&declared.fields) {
            if variant.fields.iter().any(|shown| shown.member == member)
                && !is_allowed(&field.attrs)
                && (follows_serde || text.demand == Demand::Required || surely_has_text(&field.ty))
                && let Some((span, how)) = disagreement(&field.attrs, text)
            {
                errors.warn(span, &format!("serde skips this field, but {how}; mark it `#[text(skip)]`, or `#[allow(deprecated)]` to keep it in the text"));
            }
        }
    }
}

/// A machine has no text at all if a field has none, which is likely of a socket that serde skips.
fn surely_has_text(ty: &Type) -> bool {
    let is_plain = |name: &Ident| {
        names_string_or_scalar(name)
            || ["Option", "Vec", "Box", "str", "Duration", "PathBuf"].iter().any(|own| name == own)
    };
    variables_in(ty).iter().all(is_plain)
}

fn disagreement(attrs: &[Attribute], text: &TextEnum) -> Option<(Span, &'static str)> {
    let [written, read] = SerdeNames::of(attrs).skips;
    match (
        written.filter(|_| text.prints()),
        read.filter(|_| text.reads() && text.options.serde_names.is_some()),
    ) {
        (Some(span), Some(_)) => Some((span, "it is printed and parsed")),
        (Some(span), None) => Some((span, "it is printed")),
        (None, span) => Some((span?, "it is parsed")),
    }
}

/// The warning stands beside the enum, where rustc would not apply an `allow` that is inside it.
fn is_allowed(attrs: &[Attribute]) -> bool {
    named(attrs, "allow").any(|attr| {
        let list = attr.meta.require_list();
        list.is_ok_and(|list| any_name(list.tokens.clone(), &|name| name == "deprecated"))
    })
}
