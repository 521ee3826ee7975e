//! Methods that the enum lacks for want of a key. The runtime's `absent` has rustc name that key.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::generics::{ImplHead, predicates};
use super::host::is_editor;

/// `keys` are the runtime's words, each with whether the enum lacks it. The editor would offer these methods.
pub fn absent_methods(head: ImplHead<'_>, keys: &[(&str, bool)]) -> Option<TokenStream> {
    let lacking = keys.iter().filter(|(_, is_lacking)| *is_lacking);
    let lacking: Vec<_> = lacking.map(|(key, _)| format_ident!("{key}")).collect();
    let keyword = predicates(head.generics).next().is_none().then(|| quote!(where));
    let head = head.inherent();
    (!lacking.is_empty() && !is_editor())
        .then(|| quote!(__rt::absent_methods!([#(#lacking)*] { #head #keyword });))
}
