//! The derives of `enumaton`. Depend on that crate, which re-exports them.
//!
//! Each derive is one pipeline: attributes, syntax, model, checks, generated code.

#![forbid(unsafe_code)]

mod machine;
mod shared;
#[cfg(test)]
mod tests;
mod text;

use proc_macro::TokenStream;

/// Makes an enum a state machine.
#[proc_macro_derive(
    StateMachine,
    attributes(event, events, group, machine, nested, on, state, text, verify)
)]
pub fn derive_state_machine(input: TokenStream) -> TokenStream {
    machine::derive(input.into()).into()
}

/// Gives an enum `Display` and `FromStr`.
#[proc_macro_derive(Text, attributes(text))]
pub fn derive_text(input: TokenStream) -> TokenStream {
    text::derive(input.into()).into()
}
