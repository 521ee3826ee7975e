//! `#[derive(Text)]`.

use enumaton_model::shared::lints::allowed_lints;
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
    let absent = generate::absent_methods(&text);
    let warnings = errors.take_warnings(&allowed_lints(&input.attrs));
    let errors = errors.report();
    let impls = runtime::scope(text.options.runtime.as_ref(), &quote!(#impls #absent));
    quote!(#(#errors)* #impls #warnings)
}
