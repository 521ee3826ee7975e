//! `#[derive(Text)]`.

use enumaton_model::shared::runtime;
use enumaton_model::text::Demand;
use enumaton_read::shared::errors::Errors;
use enumaton_read::shared::input;
use enumaton_read::text::{analyse, refuse_machine};
use enumaton_write::text::generate::{self, Lookup};
use proc_macro2::TokenStream;
use quote::quote;

pub fn derive(tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let input = match input::parse(tokens, "Text", &mut errors).and_then(refuse_machine) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let text = analyse(&input, Demand::Required, &mut errors);
    let generate = if errors.is_empty() { generate::impls } else { generate::fallback };
    let impls = generate(&text, &Lookup::own(&text));
    let warnings = std::mem::take(&mut errors.warnings);
    let (errors, impls) = (errors.report(), runtime::scope(text.options.runtime.as_ref(), &impls));
    quote!(#(#errors)* #impls #warnings)
}
