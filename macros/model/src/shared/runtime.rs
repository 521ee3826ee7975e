//! The one place that knows where the runtime crate is.

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Path};

use super::names::unraw;

pub fn private(runtime: Option<&Path>) -> TokenStream {
    runtime.map_or_else(|| quote!(::enumaton::__private), |path| quote!(#path::__private))
}

/// Wraps items in an anonymous scope where `__rt` is the runtime's private module.
pub fn scope(runtime: Option<&Path>, items: &TokenStream) -> TokenStream {
    let private = private(runtime);
    quote! {
        const _: () = {
            use #private as __rt;
            #items
        };
    }
}

/// Wraps impls whose parameters have readable names. A constant of such a name would turn the
/// parameter into a pattern, so each is hidden behind a function, which a parameter may shadow.
pub fn with_parameters(names: &[Ident], items: &TokenStream) -> TokenStream {
    let mut seen = HashSet::new();
    let names = names.iter().filter(|name| seen.insert(unraw(name)));
    quote! {
        const _: () = {
            #(const fn #names() {})*
            #items
        };
    }
}
