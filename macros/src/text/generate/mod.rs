//! The impls that give an enum its text. They expect `__rt` in scope.

mod display;
mod from_str;
mod grammar;
mod inherent;
mod plan;
mod questions;
mod recursion;
mod refusal;
mod serde;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::model::TextEnum;
use crate::shared::generics::ImplHead;
use crate::shared::spans::quiet;
pub use grammar::names_table;
use plan::Plan;
pub use questions::Questions;
pub use recursion::{Mention, closes_a_circle, identity, mention};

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
        let this = quiet(&text.ident);
        let arms = text.variants.iter().enumerate().map(|(index, variant)| {
            let (ident, index) = (quiet(&variant.ident), Literal::usize_unsuffixed(index));
            quote!(#this::#ident { .. } => #index,)
        });
        // Not an empty `match`, which the stand-in for a struct could not have.
        let index = match text.variants.is_empty() {
            true => quote!(__rt::unreachable!()),
            false => quote!(match *self { #(#arms)* }),
        };
        Self { names: Some(names_table(text)), index, value: None }
    }
}

/// With `is_faulty`, the impls are stand-ins that keep the enum's users compiling.
pub fn impls(text: &TextEnum, lookup: &Lookup, is_faulty: bool) -> TokenStream {
    let names = &lookup.names;
    let plan = Plan::new(text, is_faulty);
    let (answers, grammar) = (&plan.items, grammar::grammar(text, &plan));
    let inherent = inherent::impls(text, lookup);
    let wanted = |name| !text.options.omit.contains(&name);
    let display = wanted("display").then(|| display::generate(text, &plan, is_faulty));
    let from_str = (wanted("from_str") && (is_faulty || !refusal::cannot_be_read(text)))
        .then(|| from_str::generate(text, &plan, lookup, is_faulty));
    let serde = text.options.serde.map(|span| serde::generate(text, span));
    quote! {
        const _: () = {
            #names
            #answers
            #grammar
            #inherent
            #display
            #from_str
            #serde
        };
    }
}

fn head(text: &TextEnum) -> ImplHead<'_> {
    ImplHead { ident: &text.ident, generics: &text.generics }
}
