//! Small pieces of generated code.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Expr, Stmt};

/// An expression as the last thing in a block, where `match x { .. } - 1` needs parentheses.
pub fn tail(expr: &Expr) -> TokenStream {
    Stmt::Expr(expr.clone(), None).into_token_stream()
}

/// The value as an expression of an `Option`.
pub fn optional(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or(quote!(__rt::None), |value| quote!(__rt::Some(#value)))
}
