//! Every change to a span. A span is a place, which errors underline, and a hygiene, which decides
//! what a variable's name means and whether lints speak.
//!
//! | Function | Place | Hygiene | For |
//! |---|---|---|---|
//! | `quiet` and its kin | kept | the derive's | names of items and fields, and types; never variables |
//! | `relocate` | changed | kept | an error that belongs on another line |

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Member;

use super::tokens::map_leaves;

/// Points where `span` does but counts as generated code, so that errors land on the user's line
/// and lints such as `deprecated` and `dead_code` stay silent.
pub fn quiet_span(span: Span) -> Span {
    span.resolved_at(Span::call_site())
}

pub fn quiet(ident: &Ident) -> Ident {
    let span = quiet_span(ident.span());
    // The new span has this crate's edition, where `gen` is reserved.
    if ident == "gen" {
        return Ident::new_raw("gen", span);
    }
    let mut ident = ident.clone();
    ident.set_span(span);
    ident
}

pub fn quiet_member(member: &Member) -> Member {
    match member {
        Member::Named(ident) => Member::Named(quiet(ident)),
        Member::Unnamed(index) => Member::from(index.index as usize),
    }
}

pub fn quiet_tokens(tokens: &dyn ToTokens) -> TokenStream {
    map_leaves(tokens.to_token_stream(), &mut |token, _| match token {
        TokenTree::Ident(ident) if ident == "$crate" => {}
        TokenTree::Ident(ident) => *ident = quiet(ident),
        _ => token.set_span(quiet_span(token.span())),
    })
}

/// The same tokens, with any error about them pointing at `place`.
pub fn relocate(tokens: &dyn ToTokens, place: Span) -> TokenStream {
    map_leaves(tokens.to_token_stream(), &mut |token, _| {
        token.set_span(token.span().located_at(place))
    })
}
