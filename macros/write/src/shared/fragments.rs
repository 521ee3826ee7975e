//! Keeps the grouping of the user's code where it is written out.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Expr, Stmt};

/// An expression as the last thing in a block, where `match x { .. } - 1` needs parentheses.
pub fn tail(expr: &Expr) -> TokenStream {
    Stmt::Expr(expr.clone(), None).into_token_stream()
}
