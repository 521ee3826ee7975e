//! Gathers every mistake, so that one build reports them all.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;

use super::tokens::start_of;
use super::warnings::warning;

#[derive(Default)]
pub struct Errors {
    list: Vec<syn::Error>,
    pub warnings: TokenStream,
}

impl Errors {
    pub fn at(&mut self, span: Span, message: impl Display) {
        self.list.push(syn::Error::new(span, message));
    }

    /// Underlines all of `tokens`.
    pub fn on(&mut self, tokens: &dyn ToTokens, message: impl Display) {
        self.list.push(syn::Error::new_spanned(tokens, message));
    }

    pub fn push(&mut self, error: syn::Error) {
        self.list.push(error);
    }

    /// For a program that is valid, and almost surely not what was meant.
    pub fn warn(&mut self, span: Span, message: &str) {
        self.warnings.extend(warning(span, message));
    }

    pub fn count(&self) -> usize {
        self.list.len()
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// A `compile_error!` for each, in source order.
    pub fn report(&self) -> Vec<TokenStream> {
        let mut errors = Vec::from_iter(&self.list);
        errors.sort_by_key(|error| start_of(error.span()));
        let mut report = Vec::new();
        for combined in errors {
            report.extend(combined.into_iter().map(syn::Error::into_compile_error));
        }
        report
    }
}
