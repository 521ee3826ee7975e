//! The only `allow`s that generated code carries, since one breaks a user who forbids that lint.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Attribute;

use super::input::named;
use super::spans::macro_tokens;

/// The user's `allow` and `expect`, for the copies of their code. Both become `allow`, because only
/// some of the copies would fulfil an `expect`.
pub fn allowed_lints(attrs: &[Attribute]) -> TokenStream {
    let lists = named(attrs, "allow").chain(named(attrs, "expect"));
    let lints = lists.filter_map(|attr| Some(macro_tokens(&attr.meta.require_list().ok()?.tokens)));
    quote!(#(#[allow(#lints)])*)
}

/// For a method with this many parameters, `self` included. clippy counts them in any macro's code.
pub fn allow_many_arguments(count: usize) -> Option<TokenStream> {
    (count > 7).then(|| quote!(#[allow(clippy::too_many_arguments)]))
}
