//! `#[derive(StateMachine)]`.

mod analysis;
mod check;
mod generate;
mod model;
mod search;
mod syntax;

use proc_macro2::TokenStream;
use quote::quote;

use crate::shared::errors::Errors;
use crate::shared::input;

pub fn derive(tokens: TokenStream) -> TokenStream {
    expand(tokens).unwrap_or_else(syn::Error::into_compile_error)
}

/// Fails only where going on would be pointless or slow. Other mistakes come with stand-ins.
fn expand(tokens: TokenStream) -> syn::Result<TokenStream> {
    let mut errors = Errors::default();
    let input = input::parse(tokens, "StateMachine", &mut errors)?;
    if input.variants.is_empty() && errors.is_empty() {
        errors.on(&input.ident, format!("`{}` has no state to be in; add a variant", input.ident));
    }
    let syntax = syntax::parse(&input, &mut errors);
    let machine = model::build(&input, syntax, &mut errors)?;
    let analysis = analysis::analyse(&machine)?;
    check::all(&machine, &analysis, &mut errors);
    let mut errors = errors.report().into_iter();
    let items = generate::all(&machine, &analysis, errors.next());
    Ok(quote!(#items #(#errors)*))
}
