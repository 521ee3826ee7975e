//! Every change to a span. A span is a place, which errors underline, and a hygiene, which decides
//! what a variable's name means and whether lints apply.
//!
//! | Function | Place | Hygiene | For |
//! |---|---|---|---|
//! | `macro_ident` and its kin | kept | the derive's | items, fields and types that generated code names; never a variable |
//! | `relocate` | changed | kept | an error that belongs on another line |
//! | `user_ident` | the user's | the user's | a generated token that should be linted |
//! | `detached` | its start | kept | a copy that the editor should not take for the user's token |
//! | `user_tokens` | the user's | the user's | a bound that rustc should show at a field, and not at the derive |
//! | `rebind` | kept | another variable's | a use that is known to mean that variable |
//!
//! The user's code keeps its spans. Only `user_code/variables.rs` has reason to rebind some.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Member;

use super::host::is_editor;
use super::tokens::map_leaves;

/// Points where `span` does but counts as generated code, so that errors land on the user's line
/// and lints such as `deprecated` and `dead_code` stay silent. The editor has neither lint, and would
/// offer the derive as a second definition of such a name.
pub fn macro_span(span: Span) -> Span {
    if is_editor() { span } else { span.resolved_at(Span::call_site()) }
}

pub fn macro_ident(ident: &Ident) -> Ident {
    let span = macro_span(ident.span());
    // The new span has this crate's edition, where `gen` is reserved.
    if ident == "gen" {
        return Ident::new_raw("gen", span);
    }
    let mut ident = ident.clone();
    ident.set_span(span);
    ident
}

pub fn macro_member(member: &Member) -> Member {
    match member {
        Member::Named(ident) => Member::Named(macro_ident(ident)),
        Member::Unnamed(index) => Member::from(index.index as usize),
    }
}

pub fn macro_tokens(tokens: &dyn ToTokens) -> TokenStream {
    macro_tokens_except(tokens.to_token_stream(), &[])
}

/// Leaves the hygiene of `variables` alone, and that of `$crate`, which gives it its meaning.
pub fn macro_tokens_except(tokens: TokenStream, variables: &[Ident]) -> TokenStream {
    let change = |mut token: TokenTree| {
        match &mut token {
            TokenTree::Ident(ident) if ident == "$crate" || variables.contains(ident) => {}
            TokenTree::Ident(ident) => *ident = macro_ident(ident),
            TokenTree::Group(group) => {
                let span = macro_span(group.span());
                *group =
                    Group::new(group.delimiter(), macro_tokens_except(group.stream(), variables));
                group.set_span(span);
            }
            _ => token.set_span(macro_span(token.span())),
        }
        token
    };
    tokens.into_iter().map(change).collect()
}

/// The same tokens, with any error about them pointing at `place`.
pub fn relocate(tokens: &dyn ToTokens, place: Span) -> TokenStream {
    map_leaves(tokens.to_token_stream(), &mut |token, _| {
        token.set_span(token.span().located_at(place))
    })
}

pub fn user_ident(generated: &mut Ident, users: &Ident) {
    generated.set_span(users.span());
}

pub fn user_tokens(tokens: &TokenStream, span: Span) -> TokenStream {
    map_leaves(tokens.clone(), &mut |token, _| token.set_span(span))
}

pub fn rebind(token: &mut TokenTree, variable: Span) {
    token.set_span(token.span().resolved_at(variable));
}

/// Stable Rust cannot compare spans, but their `Debug` shows the hygiene. Were it to stop, all would
/// count as the same, and a name that a macro's caller wrote would fail to resolve.
pub fn same_hygiene(left: Span, right: Span) -> bool {
    format!("{left:?}") == format!("{:?}", left.resolved_at(right))
}

/// rust-analyzer finds a token's copies by its exact place, so an empty one at its start is no copy.
pub fn detached(span: Span) -> Span {
    if proc_macro::is_available() { span.unwrap().start().into() } else { span }
}

pub fn detached_tokens(tokens: &dyn ToTokens) -> TokenStream {
    map_leaves(tokens.to_token_stream(), &mut |token, _| token.set_span(detached(token.span())))
}

/// Equal for spans of one place, whatever their hygiene.
pub fn place(span: Span) -> String {
    format!("{:?}", span.resolved_at(Span::call_site()))
}
