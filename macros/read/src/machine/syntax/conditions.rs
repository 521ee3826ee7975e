//! `#[cfg]` inside the derive's attributes, which rustc has not evaluated.
//!
//! On meeting a condition, the derive expands to two calls of itself, of which rustc keeps one:
//!
//! ```text
//! #[cfg(unix)]      ::enumaton::__private::resume! { [true]  enum .. }
//! #[cfg(not(unix))] ::enumaton::__private::resume! { [false] enum .. }
//! ```

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, LitBool, Meta, MetaList, Token};

use super::placement::is_helper_name;
use crate::shared::interner::Interner;
use crate::shared::tokens::any_name;

#[derive(Default)]
pub struct Conditions {
    /// In the order that the conditions are met.
    answers: Vec<bool>,
    met: Interner<()>,
    question: Option<TokenStream>,
}

impl Conditions {
    /// Splits the input of `resume!` into the answers and the enum.
    pub fn resumed(tokens: TokenStream) -> syn::Result<(Self, TokenStream)> {
        let split = |input: ParseStream<'_>| {
            let content;
            syn::bracketed!(content in input);
            let mut conditions = Self::default();
            while !content.is_empty() {
                conditions.answers.push(content.parse::<LitBool>()?.value);
            }
            Ok((conditions, input.parse()?))
        };
        split.parse2(tokens)
    }

    pub fn is_resumed(&self) -> bool {
        !self.answers.is_empty()
    }

    /// The expansion that asks rustc, if a condition had no answer.
    pub fn ask(&self, private: &TokenStream, item: &TokenStream) -> Option<TokenStream> {
        let question = self.question.as_ref()?;
        let answers = &self.answers;
        Some(quote! {
            #[cfg(#question)]
            #private::resume! { [#(#answers)* true] #item }
            #[cfg(not(#question))]
            #private::resume! { [#(#answers)* false] #item }
        })
    }

    fn holds(&mut self, condition: &TokenStream) -> bool {
        let answer = self.answers.get(self.met.intern(condition.to_string(), ())).copied();
        answer.unwrap_or_else(|| {
            self.question.get_or_insert_with(|| condition.clone());
            true
        })
    }

    /// Whether the item with these attributes exists. Takes away its `cfg`, and spells out each
    /// `cfg_attr` that holds something for the derive.
    pub fn apply(&mut self, attrs: &mut Vec<Attribute>) -> bool {
        let mut pending: Vec<_> = attrs.drain(..).rev().collect();
        while let Some(attr) = pending.pop() {
            let Meta::List(list) = &attr.meta else {
                attrs.push(attr);
                continue;
            };
            if list.path.is_ident("cfg") {
                if !self.holds(&list.tokens) {
                    return false;
                }
            } else if let Some((condition, inner)) = conditional_attributes(list) {
                if self.holds(&condition) {
                    let inner = inner.into_iter().rev();
                    pending.extend(inner.map(|meta| Attribute { meta, ..attr.clone() }));
                }
            } else {
                attrs.push(attr);
            }
        }
        true
    }

    /// The same for any piece of syntax that starts with its attributes.
    pub fn keeps(&mut self, node: &dyn ToTokens) -> bool {
        let attributes = |input: ParseStream<'_>| {
            let attrs = input.call(Attribute::parse_outer)?;
            input.parse::<TokenStream>().map(|_| attrs)
        };
        self.apply(&mut attributes.parse2(node.to_token_stream()).unwrap_or_default())
    }
}

/// The condition of a `cfg_attr`, which may be `true` and so no `Meta`, and what follows it.
pub fn split_cfg_attr(list: &MetaList) -> Option<(TokenStream, TokenStream)> {
    if !list.path.is_ident("cfg_attr") {
        return None;
    }
    let tokens = Vec::from_iter(list.tokens.clone());
    let is_comma =
        |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',');
    let comma = tokens.iter().position(is_comma)?;
    let condition = &tokens[..comma];
    let inner = &tokens[comma + 1..];
    Some((quote!(#(#condition)*), quote!(#(#inner)*)))
}

/// The parts of a `cfg_attr`, unless rustc can be left to apply it.
fn conditional_attributes(list: &MetaList) -> Option<(TokenStream, Punctuated<Meta, Token![,]>)> {
    let (condition, inner) = split_cfg_attr(list)?;
    if !any_name(inner.clone(), &|name| name == "cfg" || is_helper_name(name)) {
        return None;
    }
    Some((condition, Punctuated::parse_terminated.parse2(inner).ok()?))
}
