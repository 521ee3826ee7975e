//! `names = serde` takes only names, so text still has what serde skips, such as a password.

use proc_macro2::Span;
use syn::Attribute;

use super::model::TextEnum;
use super::serde_names::SerdeNames;
use crate::shared::errors::Errors;
use crate::shared::input::{Enum, named};
use crate::shared::tokens::any_name;

pub fn warn(input: &Enum, text: &TextEnum, errors: &mut Errors) {
    if text.options.serde_names.is_none() || is_allowed(&input.attrs) {
        return;
    }
    for (declared, variant) in input.variants.iter().zip(&text.variants) {
        if is_allowed(&declared.attrs) {
            continue;
        }
        if let Some((span, how)) = disagreement(&declared.attrs, text) {
            errors.warn(span, &format!("serde skips this variant, but {how}, and `#[text(skip)]` hides only fields; check for the variant yourself, and mark it `#[allow(deprecated)]`"));
        }
        for (member, field) in declared.fields.members().zip(&declared.fields) {
            if variant.fields.iter().any(|shown| shown.member == member)
                && !is_allowed(&field.attrs)
                && let Some((span, how)) = disagreement(&field.attrs, text)
            {
                errors.warn(span, &format!("serde skips this field, but {how}; mark it `#[text(skip)]`, or `#[allow(deprecated)]` to keep it in the text"));
            }
        }
    }
}

fn disagreement(attrs: &[Attribute], text: &TextEnum) -> Option<(Span, &'static str)> {
    let [written, read] = SerdeNames::of(attrs).skips;
    match (written.filter(|_| text.prints()), read.filter(|_| text.reads())) {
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
