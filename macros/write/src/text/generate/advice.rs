//! Names the field when a machine has no `to_string`, which rustc explains only as far as `Display`.
//!
//! A trait beside the machine has a method of that name, and an impl that never applies. rustc then
//! lists that impl's bounds, which point at the field and spell the fix. An inherent method would
//! clash with one of the user's.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::spanned::Spanned;

use super::fields::refusal::is_plainly_refused;
use crate::shared::generics::conditional_bound;
use crate::shared::host::is_editor;
use crate::shared::names::unraw;
use crate::shared::spans::relocate;
use crate::shared::walk::is_string_or_scalar;
use crate::text::model::{Demand, Field, TextEnum};

pub fn may_lack_text(field: &Field) -> bool {
    field.options.with.is_none() && !is_string_or_scalar(&field.item)
}

fn name(text: &TextEnum) -> Option<Ident> {
    (text.demand == Demand::WherePossible && !is_editor() && text.fields().any(may_lack_text))
        .then(|| format_ident!("__{}Text", unraw(&text.ident)))
}

/// It has to stand where the enum does, to be in scope.
pub fn advice_trait(text: &TextEnum) -> Option<TokenStream> {
    let name = name(text)?;
    Some(quote!(trait #name { fn to_string(&self) {} }))
}

pub fn about_fields(text: &TextEnum, bounds: Vec<TokenStream>) -> Option<TokenStream> {
    let fix = quote!(mark_that_field_text_skip_or_text_with);
    if bounds.is_empty() { None } else { never_applies(text, bounds, &fix) }
}

pub fn about_holding_itself(text: &TextEnum) -> Option<TokenStream> {
    let (variant, field) = text.variants.iter().find_map(|variant| {
        let field = variant.fields.iter().find(|field| is_plainly_refused(field, text));
        Some((variant, field?))
    })?;
    let fix = format!("field_{}_of_{}_holds_the_machine_itself", field.key, unraw(&variant.ident));
    let fix = relocate(&Ident::new(&fix, Span::call_site()), field.ty.span());
    never_applies(text, Vec::new(), &fix)
}

fn never_applies(
    text: &TextEnum,
    mut bounds: Vec<TokenStream>,
    fix: &TokenStream,
) -> Option<TokenStream> {
    let name = name(text)?;
    bounds.push(conditional_bound(&quote!(Self), fix));
    let head = text.head().build(&[], Some(&quote!(#name)), &bounds);
    Some(quote!(pub trait #fix {} #head {}))
}
