//! Lists of states and groups, as in `to = A | B`.

use proc_macro2::Span;
use syn::parse::ParseStream;
use syn::{Ident, Token};

use crate::shared::keys::Key;

pub struct Targets {
    pub key: Span,
    pub names: Vec<Ident>,
}

impl Targets {
    /// A faulty list still counts as given, so that the enum keeps the methods that its callers expect.
    pub fn at(key: &Key<'_, '_>) -> Self {
        Self { key: key.span, names: Vec::new() }
    }

    pub fn parse(&mut self, key: &Key<'_, '_>) -> syn::Result<()> {
        key.input.parse::<Token![=]>()?;
        self.names = alternatives(key.input)?;
        if key.input.peek(syn::token::Brace) || key.input.peek(syn::token::Paren) {
            return Err(key.input.error("a state is named here without its fields"));
        }
        Ok(())
    }
}

/// `A | B | C`
pub fn alternatives(input: ParseStream<'_>) -> syn::Result<Vec<Ident>> {
    let mut names = Vec::new();
    loop {
        // A macro's `$pattern` may have been given parentheses.
        if input.peek(syn::token::Paren) {
            let content;
            syn::parenthesized!(content in input);
            names.extend(alternatives(&content)?);
        } else {
            names.push(input.parse()?);
        }
        if input.parse::<Option<Token![|]>>()?.is_none() {
            return Ok(names);
        }
    }
}
