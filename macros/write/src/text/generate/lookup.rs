use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::grammar::names_table;
use crate::shared::spans::macro_ident;
use crate::text::model::TextEnum;

/// How the impls get between a value and its variant's index. A machine and its kind share one
/// table of names and one `match`, which halves the time to compile a large one.
pub struct Lookup {
    /// Defines `__NAMES`, unless an outer scope has.
    pub names: Option<TokenStream>,
    /// The index of `self`.
    pub index: TokenStream,
    /// The value for `__index`, if the enum has no fields and there is a shorter way than a `match`.
    pub value: Option<TokenStream>,
}

impl Lookup {
    pub fn own(text: &TextEnum) -> Self {
        let this = macro_ident(&text.ident);
        let arms = text.variants.iter().enumerate().map(|(index, variant)| {
            let ident = macro_ident(&variant.ident);
            let index = Literal::usize_unsuffixed(index);
            quote!(#this::#ident { .. } => #index,)
        });
        // Not an empty `match`, which the stand-in for a struct could not have.
        let index = if text.variants.is_empty() {
            quote!(__rt::unreachable!())
        } else {
            quote!(match *self { #(#arms)* })
        };
        Self { names: Some(names_table(text)), index, value: None }
    }
}
