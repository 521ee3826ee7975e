//! Which field types an impl's `where` clause names.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Ident, Type};

use crate::shared::generics::{conditional_bound, is_generic};
use crate::shared::lists::{Gather, Numbering};
use crate::shared::walk::is_string_or_scalar;
use crate::text::model::{Count, Demand, TextEnum};

/// False for a machine that holds itself: a bound on such a field overflows rustc's solver, and
/// without one the machine would not compile.
pub fn can_be_stated(text: &TextEnum) -> bool {
    let mut fields = text.variants.iter().flat_map(|variant| &variant.fields);
    text.demand == Demand::Required
        || fields.all(|field| {
            let held = if field.count == Count::Many { &field.ty } else { &field.item };
            field.options.with.is_some() || !mentions_enum(held, &text.ident)
        })
}

/// A bound that `ty` needs, unless a missing trait is to be an error at the field.
pub fn bound(text: &TextEnum, ty: &Type, name: &TokenStream) -> Option<TokenStream> {
    let is_conditional = text.demand == Demand::WherePossible || is_generic(ty, &text.generics);
    let is_recursive = text.demand == Demand::Required && mentions_enum(ty, &text.ident);
    // A bound that plainly holds would only clutter the rustdoc.
    (is_conditional && !is_recursive && !is_string_or_scalar(ty))
        .then(|| conditional_bound(ty, name))
}

/// An enum can hold itself only behind a pointer, so a plain path such as `io::Error` in an enum
/// named `Error` is another type.
pub fn mentions_enum(ty: &Type, ident: &Ident) -> bool {
    fn scan(tokens: TokenStream, ident: &Ident, is_indirect: &mut bool) -> bool {
        let mut is_qualified = false;
        tokens.into_iter().any(|token| match token {
            TokenTree::Group(group) => scan(group.stream(), ident, is_indirect),
            TokenTree::Ident(name) => {
                name == "Self" || (name == *ident && (*is_indirect || !is_qualified))
            }
            TokenTree::Punct(punct) => {
                is_qualified = punct.as_char() == ':';
                *is_indirect |= matches!(punct.as_char(), '<' | '&' | '*');
                false
            }
            TokenTree::Literal(_) => false,
        })
    }
    scan(ty.to_token_stream(), ident, &mut false)
}

/// Without repeats, which rustc would check one by one.
pub fn distinct(bounds: impl Iterator<Item = TokenStream>) -> Vec<TokenStream> {
    let mut seen = Numbering::default();
    bounds.filter(|bound| seen.is_new(bound.to_string())).gather()
}
