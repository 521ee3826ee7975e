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

    pub fn parse(&mut self, key: &mut Key<'_, '_>) -> syn::Result<()> {
        key.input.parse::<Token![=]>()?;
        if key.input.peek(syn::token::Bracket) || key.input.peek(syn::LitStr) {
            return Err(key.input.error("states are named without brackets or quotes"));
        }
        self.names = alternatives(key.input)?;
        let mut first_comma = None;
        while is_name_after_comma(key.input) {
            first_comma.get_or_insert(key.input.parse::<Token![,]>()?);
            self.names.extend(alternatives(key.input)?);
        }
        if let Some(comma) = first_comma {
            let names: Vec<_> = self.names.iter().map(Ident::to_string).collect();
            let names = names.join(" | ");
            key.errors
                .on(&comma, format!("the states in `to` are joined by `|`; write `to = {names}`"));
        }
        if key.input.peek(syn::token::Brace) || key.input.peek(syn::token::Paren) {
            return Err(key.input.error("a state is named here without its fields"));
        }
        Ok(())
    }
}

/// No key starts with a capital.
fn is_name_after_comma(input: ParseStream<'_>) -> bool {
    let next = input.cursor().punct().filter(|(sign, _)| sign.as_char() == ',');
    next.and_then(|(_, rest)| rest.ident())
        .is_some_and(|(name, _)| name.to_string().starts_with(char::is_uppercase))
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
