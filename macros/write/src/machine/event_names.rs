//! The events that `explain` can name.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Pat, Path};

use super::model::{Alternative, Events, Machine, Origin};
use super::patterns::with_references;
use crate::shared::interner::Interner;
use crate::shared::names::unraw;
use crate::shared::spans::macro_ident;

pub struct Name {
    pub text: String,
    /// For all its values.
    pub pattern: TokenStream,
    /// The event itself, if it has no data.
    pub value: Option<TokenStream>,
}

/// All the variants of a generated or a status enum, or what the rules name of the user's type.
pub fn all(machine: &Machine) -> Interner<Name> {
    let mut names = Interner::default();
    let mut add = |name: Name| _ = names.intern(name.text.clone(), name);
    match machine.events.origin {
        _ if !machine.explains => {}
        Origin::Inferred | Origin::Declared => {
            for variant in machine.events.variants() {
                add(of_variant(&variant.ident, variant.fields.is_empty()));
            }
        }
        Origin::States => {
            machine.states.iter().for_each(|state| add(of_variant(&state.ident, false)))
        }
        Origin::UserType => machine
            .all_alternatives()
            .filter_map(|own| named_by(&machine.events, own))
            .for_each(add),
    }
    names
}

pub fn name_in(events: &Events, alternative: &Alternative) -> Option<String> {
    let segments = &path_of(&alternative.pattern)?.segments;
    // The model takes `Key::F1` for a possible constant, and so for no event.
    let is_of_a_type = events.origin == Origin::UserType
        && events.path.is_some()
        && (segments.iter().rev().nth(1))
            .is_some_and(|owner| unraw(&owner.ident).starts_with(char::is_uppercase));
    (alternative.event.is_some() || is_of_a_type).then_some(unraw(&segments.last()?.ident))
}

fn of_variant(ident: &Ident, is_bare: bool) -> Name {
    let ident = macro_ident(ident);
    let value = is_bare.then(|| quote!(__Event::#ident {}));
    Name { text: unraw(&ident), pattern: quote!(__Event::#ident { .. }), value }
}

/// The pattern keeps the user's path and brackets, so that a misspelt variant stays one error.
fn named_by(events: &Events, alternative: &Alternative) -> Option<Name> {
    let text = name_in(events, alternative)?;
    let mut pattern = alternative.pattern.clone();
    match &mut pattern {
        Pat::TupleStruct(own) => {
            own.elems.clear();
            own.elems.push(Pat::Verbatim(quote!(..)));
        }
        Pat::Struct(own) => {
            own.fields.clear();
            own.rest = Some(syn::PatRest { attrs: Vec::new(), dot2_token: Default::default() });
        }
        _ => {}
    }
    let value = matches!(pattern, Pat::Path(_)).then(|| quote!(#pattern));
    Some(Name { text, pattern: with_references(alternative, pattern), value })
}

fn path_of(pattern: &Pat) -> Option<&Path> {
    match pattern {
        Pat::Path(own) => Some(&own.path),
        Pat::TupleStruct(own) => Some(&own.path),
        Pat::Struct(own) => Some(&own.path),
        _ => None,
    }
}
