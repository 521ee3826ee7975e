//! Gathers every mistake, so that one build reports them all.

use std::collections::HashSet;
use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};

use super::tokens::start_of;
use super::warnings::warning;

#[derive(Default)]
pub struct Errors {
    list: Vec<syn::Error>,
    reported: HashSet<String>,
    warnings: TokenStream,
}

impl Errors {
    pub fn at(&mut self, span: Span, message: impl Display) {
        self.list.push(syn::Error::new(span, message));
    }

    /// Underlines all of `tokens`.
    pub fn on(&mut self, tokens: &dyn ToTokens, message: impl Display) {
        self.list.push(syn::Error::new_spanned(tokens, message));
    }

    /// For a mistake that shows in many places and has one fix, which `topic` names.
    pub fn once(&mut self, topic: &str, tokens: &dyn ToTokens, message: impl Display) {
        if self.reported.insert(topic.to_owned()) {
            self.on(tokens, message);
        }
    }

    pub fn push(&mut self, error: syn::Error) {
        self.list.push(error);
    }

    /// For a program that is valid, and almost surely not what was meant.
    pub fn warn(&mut self, span: Span, message: &str) {
        self.warn_unless(&TokenStream::new(), span, message);
    }

    /// The same under the user's `allow` attributes.
    pub fn warn_unless(&mut self, allowed_lints: &TokenStream, span: Span, message: &str) {
        self.warnings.extend(allowed_lints.clone());
        self.warnings.extend(warning(span, message));
    }

    /// They stand beside the enum, so they are given its `allow` attributes.
    pub fn take_warnings(&mut self, allowed_lints: &TokenStream) -> Option<TokenStream> {
        let warnings = std::mem::take(&mut self.warnings);
        (!warnings.is_empty()).then(|| quote!(#allowed_lints const _: () = { #warnings };))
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
