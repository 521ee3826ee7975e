//! The derives that a user asks for on a generated enum.

use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{Meta, Path, Token};

/// Takes out those that the enum is `given` anyway.
pub fn remove_derives(meta: &mut Meta, given: &[&str]) {
    let Meta::List(list) = meta else { return };
    if list.path.is_ident("derive") {
        if let Ok(paths) = list.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated) {
            let is_given = |path: &&Path| {
                path.segments.last().is_some_and(|last| given.iter().any(|name| last.ident == name))
            };
            let kept = paths.iter().filter(|path| !is_given(path));
            list.tokens = quote!(#(#kept),*);
        }
    } else if list.path.is_ident("cfg_attr")
        && let Ok(mut parts) = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)
    {
        parts.iter_mut().skip(1).for_each(|part| remove_derives(part, given));
        list.tokens = parts.into_token_stream();
    }
}
