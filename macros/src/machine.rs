//! `#[derive(StateMachine)]`.

use enumaton_model::analysis::Analysis;
use enumaton_model::shared::host::is_editor;
use enumaton_model::shared::runtime;
use enumaton_read::machine::syntax::{self, Conditions};
use enumaton_read::machine::{analysis, check, fallback, lower};
use enumaton_read::shared::errors::Errors;
use enumaton_read::shared::input;
use enumaton_write::machine::{editor, expand};
use proc_macro2::TokenStream;
use quote::quote;

pub fn derive(tokens: TokenStream) -> TokenStream {
    expand(tokens, Conditions::default()).unwrap_or_else(syn::Error::into_compile_error)
}

/// The derive again, with rustc's answers to its conditions.
pub fn resume(tokens: TokenStream) -> TokenStream {
    Conditions::resumed(tokens)
        .and_then(|(conditions, item)| expand(item, conditions))
        .unwrap_or_else(syn::Error::into_compile_error)
}

/// Fails only where going on would be pointless or slow. Other mistakes come with a fallback.
fn expand(tokens: TokenStream, mut conditions: Conditions) -> syn::Result<TokenStream> {
    let mut errors = Errors::default();
    let input = input::parse(tokens.clone(), "StateMachine", &mut errors)?;
    if input.variants.is_empty() && errors.is_empty() {
        errors.on(&input.ident, format!("`{}` has no state to be in; add a variant", input.ident));
    }
    let syntax = syntax::parse(&input, &mut conditions, &mut errors);
    let mut machine = lower::build(&input, syntax, &mut conditions, &mut errors)?;
    let explained = is_editor().then(|| editor::places(&input));
    let view =
        (explained.is_some() && !conditions.is_resumed()).then(|| editor::view(&input, &machine));
    if let Some(question) = conditions.ask(&runtime::private(machine.runtime.as_ref()), &tokens) {
        return Ok(quote!(#view #question));
    }
    let analysis = analysis::analyse(&machine)?;
    check::all(&machine, &analysis, &mut errors);
    let warnings = errors.take_warnings(&machine.allowed_lints);
    let places = explained.as_ref();
    let mut errors = errors.report().into_iter();
    let Some(first_error) = errors.next() else {
        let items = expand::machine(&machine, &analysis, places);
        return Ok(quote!(#view #items #warnings));
    };
    // The editor has the view, and does not warn of unused imports.
    let imports = places.is_none().then(|| {
        fallback::uses(&machine, syntax::parse(&input, &mut conditions, &mut Errors::default()))
    });
    let checks = expand::remaining_checks(&machine, &analysis, imports, places);
    let typed_steps = fallback::typed_steps(analysis);
    fallback::strip(&mut machine);
    let analysis = Analysis { typed_steps, ..analysis::analyse(&machine)? };
    let items = expand::fallback(&machine, &analysis, &first_error, &checks, places);
    Ok(quote!(#view #items #(#errors)* #warnings))
}
