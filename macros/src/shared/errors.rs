//! Gathers every mistake, so that one build reports them all.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;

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

    /// A `compile_error!` for each, in source order.
    pub fn report(&self) -> Vec<TokenStream> {
        let order = ascending(self.0.len(), &|index| {
            let (line, column) = start_of(self.0[index].span()).unwrap_or_default();
            [line.cast_signed(), column.cast_signed(), 0]
        });
        let errors = order.into_iter().flat_map(|index| &self.0[index]);
        errors.map(syn::Error::into_compile_error).gather()
    }
}
