//! The functions that tie the events' names to their values.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::machine::event_names::Name;
use crate::machine::generator::Generator;
use crate::shared::names::local;
use crate::shared::tokens::uses;
use crate::shared::walk::peel_references;

impl Generator<'_> {
    /// A reference to the event that a constant stands for. There is none behind a `&mut`.
    pub fn event_from(&self, constant: &dyn quote::ToTokens) -> Option<TokenStream> {
        let event = &self.machine.signature.event;
        // One more than it needs, which coerces away unless the type is an alias of a reference.
        let references = vec![quote!(&); peel_references(event).1 + 2];
        (!uses(event, "mut")).then(|| quote!(const { #(#references)* #constant }))
    }

    /// The bodies of `has_name` and `value_of`.
    pub fn naming_functions(&self) -> [TokenStream; 2] {
        let [name, value] = ["name", "value"].map(local);
        let event = &self.types.event;
        let children = self.explained_children();
        let columns = || (0..).map(Literal::usize_unsuffixed).zip(&self.names.values);
        let tests = columns().map(
            |(column, Name { pattern, .. })| quote!(#column => __rt::matches!(*#event, #pattern),),
        );
        let values = columns().filter_map(|(column, own)| {
            let event = self.event_from(own.value.as_ref()?)?;
            let ty = &self.types.event_type;
            Some(quote!(#column => { let #value: &#ty = #event; __rt::Some(#value) }))
        });
        let of_children: Vec<_> = children
            .iter()
            .map(|child| quote!(__rt::Name::for_child(#name, #child::CATALOG)))
            .collect();
        let otherwise = children.iter().zip(&of_children).fold(
            quote!(__rt::None),
            |first, (child, name)| quote!(__rt::Option::or(#first, #child::value_of(#name))),
        );
        [
            quote!(match #name.column { #(#tests)* _ => false #(|| #children::has_name(#event, #of_children))* }),
            quote!(match #name.column { #(#values)* _ => #otherwise }),
        ]
    }
}
