//! Gathers every mistake, so that one build reports them all.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};

use super::lists::{Gather, ascending};
use super::tokens::start_of;

#[derive(Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    pub fn at(&mut self, span: Span, message: impl Display) {
        self.0.push(syn::Error::new(span, message));
    }

    /// Underlines all of `tokens`.
    pub fn on(&mut self, tokens: &dyn ToTokens, message: impl Display) {
        self.0.push(syn::Error::new_spanned(tokens, message));
    }

    pub fn push(&mut self, error: syn::Error) {
        self.0.push(error);
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The errors in source order.
    pub fn report(&self) -> TokenStream {
        let order = ascending(self.0.len(), &|index| {
            let (line, column) = start_of(self.0[index].span()).unwrap_or_default();
            [line.cast_signed(), column.cast_signed(), 0]
        });
        order.into_iter().map(|index| self.0[index].to_compile_error()).gather()
    }

    /// Defines `__Unknown`, a type about which rustc reports nothing, if there is an error. It
    /// repeats the first error to do so, and rustc shows a repeated error once.
    pub fn unknown_type(&self) -> Option<TokenStream> {
        let error = self.0.first()?.into_iter().next()?.into_compile_error();
        Some(quote!(type __Unknown = <[(); #error] as __rt::Unknown>::Type;))
    }
}
