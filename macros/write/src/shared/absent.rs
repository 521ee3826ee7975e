//! Methods that the enum lacks for want of a key. The runtime's `absent` has rustc name that key.

use heck::ToSnakeCase;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use super::generics::{ImplHead, distinct, predicates};
use super::host::is_editor;
use super::names::identifier;

/// `keys` are the runtime's words, each with whether the enum lacks it. The editor would offer these methods.
pub fn absent_methods(head: ImplHead<'_>, keys: &[(&str, bool)]) -> Option<TokenStream> {
    let lacking = keys.iter().filter(|(_, is_lacking)| *is_lacking);
    let lacking: Vec<_> = lacking.map(|(key, _)| format_ident!("{key}")).collect();
    (!lacking.is_empty() && !is_editor()).then(|| {
        let head = with_open_clause(head);
        quote!(__rt::absent_methods!([#(#lacking)*] { #head });)
    })
}

/// The methods that the events of the user's own type would have if they were generated.
pub fn absent_event_methods(head: ImplHead<'_>, events: &[String]) -> Option<TokenStream> {
    let names =
        events.iter().filter_map(|event| identifier(&event.to_snake_case(), Span::call_site()));
    let names = distinct(names.map(|name| quote!(#name)));
    (!names.is_empty() && !is_editor()).then(|| {
        let head = with_open_clause(head);
        quote!(__rt::absent_methods!(events { #head } #(#names)*);)
    })
}

fn with_open_clause(head: ImplHead<'_>) -> TokenStream {
    let keyword = predicates(head.generics).next().is_none().then(|| quote!(where));
    let head = head.inherent();
    quote!(#head #keyword)
}
