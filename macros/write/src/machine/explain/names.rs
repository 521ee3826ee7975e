//! The events that a machine can name, and the functions that tie names to values.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{Pat, Path};

use crate::machine::generator::{Generator, Name, Names};
use crate::machine::model::{Alternative, Origin};
use crate::machine::table::columns::without_references;
use crate::machine::user_code::patterns::unlinted;
use crate::shared::names::{local, unraw};
use crate::shared::spans::macro_ident;
use crate::shared::tokens::uses;

fn path_of(pattern: &Pat) -> Option<&Path> {
    match pattern {
        Pat::Path(own) => Some(&own.path),
        Pat::TupleStruct(own) => Some(&own.path),
        Pat::Struct(own) => Some(&own.path),
        _ => None,
    }
}

impl Generator<'_> {
    /// All the variants of a generated or a status enum, or what the rules name of the user's type.
    pub fn event_names(&self) -> Names {
        let (machine, mut names) = (self.machine, Names::default());
        let mut add =
            |name: Name| names.list.extend(names.columns.is_new(name.text.clone()).then_some(name));
        let of_variant = |ident, is_bare: bool| {
            let ident = macro_ident(ident);
            let value = is_bare.then(|| quote!(__Event::#ident {}));
            Name { text: unraw(&ident), pattern: quote!(__Event::#ident { .. }), value }
        };
        match &machine.events.generated {
            _ if !machine.explains => {}
            Some(own) => own
                .item
                .variants
                .iter()
                .for_each(|own| add(of_variant(&own.ident, own.fields.is_empty()))),
            None if machine.is_status() => {
                machine.states.iter().for_each(|state| add(of_variant(&state.ident, false)))
            }
            None => machine.all_alternatives().filter_map(|own| self.named_by(own)).for_each(add),
        }
        names
    }

    pub fn name_in(&self, alternative: &Alternative) -> Option<String> {
        let (events, segments) = (&self.machine.events, &path_of(&alternative.pattern)?.segments);
        // The model takes `Key::F1` for a possible constant, and so for no event.
        let is_of_a_type = events.origin == Origin::UserType
            && events.path.is_some()
            && (segments.iter().rev().nth(1))
                .is_some_and(|owner| unraw(&owner.ident).starts_with(char::is_uppercase));
        (alternative.event.is_some() || is_of_a_type).then_some(unraw(&segments.last()?.ident))
    }

    /// The pattern keeps the user's path and brackets, so that a misspelt variant stays one error.
    fn named_by(&self, alternative: &Alternative) -> Option<Name> {
        let (text, mut pattern) = (self.name_in(alternative)?, alternative.pattern.clone());
        match &mut pattern {
            Pat::TupleStruct(own) => own.elems = [Pat::Verbatim(quote!(..))].into_iter().collect(),
            Pat::Struct(own) => {
                own.fields.clear();
                own.rest = Some(syn::PatRest { attrs: Vec::new(), dot2_token: Default::default() });
            }
            _ => {}
        }
        let is_value = matches!(pattern, Pat::Path(_));
        let value = is_value.then(|| quote!(#pattern));
        Some(Name { text, pattern: with_references(alternative, pattern), value })
    }

    /// A reference to the event that a constant stands for. There is none behind a `&mut`.
    pub fn event_from(&self, constant: &dyn quote::ToTokens) -> Option<TokenStream> {
        let event = &self.machine.signature.event;
        // One more than it needs, which coerces away unless the type is an alias of a reference.
        let references = vec![quote!(&); without_references(event).1 + 2];
        (!uses(event, "mut")).then(|| quote!(const { #(#references)* #constant }))
    }

    /// The bodies of `has_name` and `value_of`.
    pub fn naming_functions(&self) -> [TokenStream; 2] {
        let ([name, value], event, children) =
            (["name", "value"].map(local), &self.types.event, self.explained_children());
        let columns = || (0..).map(Literal::usize_unsuffixed).zip(&self.names.list);
        let tests = columns().map(
            |(column, Name { pattern, .. })| quote!(#column => __rt::matches!(*#event, #pattern),),
        );
        let values = columns().filter_map(|(column, own)| {
            let (event, ty) = (self.event_from(own.value.as_ref()?)?, &self.types.event_type);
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

/// With the `&` that stand around the alternative in its rule.
pub fn with_references(alternative: &Alternative, pattern: Pat) -> TokenStream {
    let (references, pattern) = (vec![quote!(&); alternative.references], unlinted(pattern, &[]));
    if references.is_empty() { quote!(#pattern) } else { quote!(#(#references)* (#pattern)) }
}
