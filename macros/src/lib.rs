//! The derives of `enumaton`. Depend on that crate, which re-exports them.
//!
//! Each derive is one pipeline: attributes, syntax, model, checks, generated code. Reading and
//! writing are libraries of their own, so that Cargo builds them side by side.

#![forbid(unsafe_code)]

mod machine;
#[cfg(test)]
mod tests;
mod text;

use proc_macro::TokenStream;

/// Turns an enum into a state machine.
///
#[doc = include_str!("../docs/reference.md")]
#[proc_macro_derive(
    StateMachine,
    attributes(event, events, group, machine, nested, on, state, text, verify)
)]
pub fn derive_state_machine(input: TokenStream) -> TokenStream {
    machine::derive(input.into()).into()
}

/// Prints an enum or a struct as one line of text, and reads it back.
///
#[doc = include_str!("../docs/text.md")]
#[proc_macro_derive(Text, attributes(text))]
pub fn derive_text(input: TokenStream) -> TokenStream {
    text::derive(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __resume(input: TokenStream) -> TokenStream {
    machine::resume(input.into()).into()
}
