//! The one place that knows where the runtime crate is.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Path};

use super::lists::Numbering;
use super::names::unraw;

/// Wraps items in an anonymous scope where `__rt` is the runtime's private module.
pub fn scope(runtime: Option<&Path>, items: &TokenStream) -> TokenStream {
    let runtime = runtime.map_or_else(|| quote!(::enumaton), |path| quote!(#path));
    quote! {
        const _: () = {
            use #runtime::__private as __rt;
            #items
        };
    }
}

/// Wraps impls whose parameters have readable names. A constant of such a name would turn the
/// parameter into a pattern, so each is hidden behind a function, which a parameter may shadow.
pub fn with_parameters(names: &[Ident], items: &TokenStream) -> TokenStream {
    let mut seen = Numbering::default();
    let names = names.iter().filter(|name| seen.is_new(unraw(name)));
    quote! {
        const _: () = {
            #(const fn #names() {})*
            #items
        };
    }
}
