//! `#[derive(Text)]`, and the same impls for a machine, its kind and its events.

mod check;
pub mod generate;
mod index;
mod lookalikes;
pub mod model;
mod overlap;
mod spelling;
pub mod syntax;
mod template;
#[cfg(test)]
mod tests;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::Meta;

use crate::shared::errors::Errors;
use crate::shared::input::{self, Enum};
use crate::shared::runtime;
use model::{Demand, TextEnum};

pub fn derive(tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let input = match input::parse(tokens, "Text", &mut errors).and_then(refuse_machine) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let text = analyse(&input, Demand::Required, &mut errors);
    let impls = generate::impls(&text, &generate::Lookup::own(&text), !errors.is_empty());
    let (errors, impls) = (errors.report(), runtime::scope(text.options.runtime.as_ref(), &impls));
    quote!(#(#errors)* #impls)
}

/// Everything before generation.
pub fn analyse(input: &Enum, demand: Demand, errors: &mut Errors) -> TextEnum {
    let mut text = model::build(input, demand, errors);
    overlap::mark_contested(&mut text);
    check::all(&text, errors);
    text
}

/// Both derives on one enum would give a page of conflicting impls.
fn refuse_machine(input: Enum) -> syn::Result<Enum> {
    let attrs = input.variants.iter().flat_map(|variant| &variant.attrs).chain(&input.attrs);
    let is_machine = attrs.filter(|attr| attr.path().is_ident("on")).any(|attr| match &attr.meta {
        Meta::List(list) => list
            .tokens
            .clone()
            .into_iter()
            .any(|token| matches!(token, TokenTree::Punct(punct) if punct.as_char() == '>')),
        _ => false,
    });
    if is_machine {
        let message = "an enum with `#[on(..)]` rules derives `StateMachine`, which gives all that `Text` does; remove `Text`";
        return Err(syn::Error::new(proc_macro2::Span::call_site(), message));
    }
    Ok(input)
}
