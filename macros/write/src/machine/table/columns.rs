//! From an event to its column in a table.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Pat;

use crate::machine::generator::Generator;
use crate::machine::model::Origin;
use crate::machine::patterns::strip;
use crate::shared::generics::mentions_any;
use crate::shared::spans::macro_ident;
use crate::shared::tokens::uses;
use crate::shared::walk::peel_references;

impl Generator<'_> {
    /// The static that holds the table could not name such a type.
    pub fn has_generic_event(&self) -> bool {
        let event = &self.machine.signature.event;
        self.machine.events.origin == Origin::UserType
            && (mentions_any(event, &self.machine.generics.params) || uses(event, "Self"))
    }

    /// The place that an event leads to, if its type is a reference.
    pub fn behind_references(&self, event: &TokenStream) -> TokenStream {
        let (_, references) = peel_references(&self.machine.signature.event);
        let stars = vec![quote!(*); references];
        quote!(#(#stars)* #event)
    }

    /// For each event, the first pattern that names it.
    fn patterns(&self) -> Vec<Option<&Pat>> {
        let mut patterns = vec![None; self.machine.events.list.len()];
        for alternative in self.machine.all_alternatives() {
            if let Some(event) = alternative.event {
                patterns[event].get_or_insert(&alternative.pattern);
            }
        }
        patterns
    }

    /// The arms of a `match` that gives an event's column.
    pub fn columns_of_events(&self) -> TokenStream {
        let (names, variants) = self.columns();
        let last = Literal::usize_unsuffixed(self.machine.events.columns() - 1);
        let others = (self.machine.events.origin == Origin::UserType).then(|| quote!(_ => #last,));
        quote!(#(#names)* #(#variants)* #others)
    }

    /// The arms that give each event its column: those for bare names, which go first because one
    /// may be a constant inside a variant, and the others.
    fn columns(&self) -> (Vec<TokenStream>, Vec<TokenStream>) {
        let mut names = Vec::new();
        let mut variants = Vec::new();
        let events = self.machine.events.list.iter().zip(self.patterns());
        for (column, (event, pattern)) in events.enumerate() {
            let ident = macro_ident(&event.ident);
            let column = Literal::usize_unsuffixed(column);
            // As the user wrote it, so that a misspelt variant of their own type is one error.
            match pattern.map(|pattern| strip(pattern, &|_| false)) {
                Some(name @ Pat::Path(_)) => names.push(quote!(#name => #column,)),
                Some(pattern) => variants.push(quote!(#pattern => #column,)),
                None => variants.push(quote!(__Event::#ident { .. } => #column,)),
            }
        }
        (names, variants)
    }

    /// An array with the columns that each event's value matches, which rustc works out for a bare name.
    pub fn meanings(&self) -> TokenStream {
        let none = self.machine.events.columns();
        let generics = &self.types.generics;
        let patterns = self.patterns().into_iter().enumerate();
        let meanings = patterns.map(|(column, pattern)| match pattern {
            Some(name @ Pat::Path(_)) => quote!(__columns(const { &#name })),
            _ => quote!([#column, #none]),
        });
        let (event_type, _) = peel_references(&self.machine.signature.event);
        let all = self.columns_of_events();
        let (_, variants) = self.columns();
        quote!({
            const fn __columns #generics(__event: &#event_type) -> [__rt::usize; 2] {
                [match *__event { #all }, match *__event { #(#variants)* _ => #none }]
            }
            [#(#meanings,)* [#none - 1, #none]]
        })
    }
}
