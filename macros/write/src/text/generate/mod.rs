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
pub use fields::recursion::{Mention, closes_a_cycle, identity, mention};
use fields::refusal;
pub use grammar::names_table;
pub use lookup::Lookup;
use proc_macro2::TokenStream;
use quote::quote;

use crate::shared::absent;
use crate::text::model::TextEnum;

pub fn impls(text: &TextEnum, lookup: &Lookup) -> TokenStream {
    let plan = Plan::new(text);
    let answers = &plan.items;
    let grammar = grammar::grammar(text, &plan);
    let display = text.prints().then(|| display::generate(text, &plan));
    let from_str = (text.reads() && !refusal::cannot_be_read(text))
        .then(|| from_str::generate(text, &plan, lookup));
    with_common_items(text, lookup, &quote!(#answers #grammar #display #from_str))
}

/// For an enum that is no machine.
pub fn absent_methods(text: &TextEnum) -> Option<TokenStream> {
    absent::absent_methods(text.head(), &[("help", !text.options.has_help && !text.is_struct)])
}

/// For input with errors: the same items, so that the enum's users go on compiling.
pub fn fallback(text: &TextEnum, lookup: &Lookup) -> TokenStream {
    let body = quote!(__rt::unreachable!());
    let display = text.prints().then(|| display::display_impl(text, &[], &body));
    let from_str = text.reads().then(|| from_str::from_str_impl(text, &[], &body));
    with_common_items(text, lookup, &quote!(#display #from_str))
}

/// Adds the items that do not depend on the fields.
fn with_common_items(text: &TextEnum, lookup: &Lookup, impls: &TokenStream) -> TokenStream {
    let names = &lookup.names;
    let inherent = (!text.is_struct).then(|| inherent::impls(text, lookup));
    let conversions = text.options.has_conversions.then(|| conversions::generate(text));
    let help = text.options.has_help.then(|| help::generate(text, lookup));
    let serde = text.options.serde.map(|span| serde::generate(text, span));
    quote! {
        const _: () = {
            #names
            #impls
            #inherent
            #conversions
            #help
            #serde
        };
    }
}
