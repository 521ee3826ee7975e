//! The impls that give an enum its text. They expect `__rt` in scope.

mod advice;
mod conversions;
mod display;
mod fields;
mod from_str;
mod grammar;
mod help;
mod inherent;
mod lookup;
mod serde;

pub use advice::advice_trait;
use fields::plan::Plan;
pub use fields::questions::Questions;
pub use fields::recursion::{Mention, closes_a_circle, identity, mention};
use fields::refusal;
pub use grammar::names_table;
pub use lookup::Lookup;
use proc_macro2::TokenStream;
use quote::quote;

use crate::shared::spans::macro_ident;
use crate::text::model::{TextEnum, Variant};

/// With `is_faulty`, the impls are stand-ins that keep the enum's users compiling.
pub fn impls(text: &TextEnum, lookup: &Lookup, is_faulty: bool) -> TokenStream {
    let names = &lookup.names;
    let plan = Plan::new(text, is_faulty);
    let (answers, grammar) = (&plan.items, grammar::grammar(text, &plan));
    let inherent = (!text.is_struct()).then(|| inherent::impls(text, lookup));
    let display = text.prints().then(|| display::generate(text, &plan, is_faulty));
    let from_str = (text.reads() && (is_faulty || !refusal::cannot_be_read(text)))
        .then(|| from_str::generate(text, &plan, lookup, is_faulty));
    let conversions = text.options.has_conversions.then(|| conversions::generate(text));
    let help = text.options.has_help.then(|| help::generate(text, lookup));
    let serde = text.options.serde.map(|span| serde::generate(text, span));
    quote! {
        const _: () = {
            #names
            #answers
            #grammar
            #inherent
            #display
            #from_str
            #conversions
            #help
            #serde
        };
    }
}

/// What stands before the braces that build or match the variant.
fn path_of(variant: &Variant) -> TokenStream {
    let ident = macro_ident(&variant.ident);
    if variant.is_struct { quote!(Self) } else { quote!(Self::#ident) }
}
