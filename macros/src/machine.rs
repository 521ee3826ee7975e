//! `#[derive(StateMachine)]`.

use enumaton_model::shared::host::is_editor;
use enumaton_model::shared::runtime;
use enumaton_read::machine::syntax::{self, Conditions};
use enumaton_read::machine::{analysis, check, imports, lower};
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

/// Fails only where going on would be pointless or slow. Other mistakes come with stand-ins.
fn expand(tokens: TokenStream, mut conditions: Conditions) -> syn::Result<TokenStream> {
    let mut errors = Errors::default();
    let input = input::parse(tokens.clone(), "StateMachine", &mut errors)?;
    if input.variants.is_empty() && errors.is_empty() {
        errors.on(&input.ident, format!("`{}` has no state to be in; add a variant", input.ident));
    }
    let syntax = syntax::parse(&input, &mut conditions, &mut errors);
    let machine = lower::build(&input, syntax, &mut conditions, &mut errors)?;
    let explained = is_editor().then(|| editor::places(&input));
    let view =
        (explained.is_some() && !conditions.is_resumed()).then(|| editor::view(&input, &machine));
    if let Some(question) = conditions.ask(&runtime::private(machine.runtime.as_ref()), &tokens) {
        return Ok(quote!(#view #question));
    }
    let analysis = analysis::analyse(&machine)?;
    check::all(&machine, &analysis, &mut errors);
    let warnings = std::mem::take(&mut errors.warnings);
    let mut errors = errors.report().into_iter();
    let fault = errors.next().map(|error| {
        // The editor has the view, and no such lint.
        let imports = explained.is_none().then(|| {
            imports::uses(&machine, syntax::parse(&input, &mut conditions, &mut Errors::default()))
        });
        expand::Fault { error, imports: imports.unwrap_or_default() }
    });
    let items = expand::all(&machine, &analysis, fault, explained.as_ref());
    Ok(quote!(#view #items #(#errors)* #warnings))
}
