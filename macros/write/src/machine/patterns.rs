//! Copies of a rule's pattern.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Ident, Pat, PatWild, Token};

use crate::machine::model::{Alternative, EVENT_ALIAS, is_binding, top_level};
use crate::shared::names::unraw;
use crate::shared::spans::{self, macro_ident, macro_span, macro_tokens, macro_tokens_except};
use crate::shared::walk::{Node, walk};

/// The pattern without the bindings that `keep` does not pick, so that it moves nothing out of the
/// event and leaves no variable unused.
pub fn strip(pattern: &Pat, keep: &dyn Fn(&str) -> bool) -> Pat {
    let mut pattern = pattern.clone();
    walk(Node::Pat(&mut pattern), &mut |node| {
        let Node::Pat(pattern) = node else { return false };
        while let Pat::Ident(name) = pattern
            && is_binding(name)
        {
            if keep(&unraw(&name.ident)) {
                name.mutability = None;
                break;
            }
            let wildcard = Pat::Wild(PatWild {
                attrs: Vec::new(),
                underscore_token: Token![_](macro_span(name.ident.span())),
            });
            *pattern = name.subpat.take().map_or(wildcard, |(_, inner)| *inner);
            // The `@` needed them, and rustc would now call them unnecessary.
            if let Pat::Paren(own) = pattern {
                own.paren_token = syn::token::Paren(macro_span(own.paren_token.span.join()));
            }
        }
        if let Pat::Struct(pattern) = pattern {
            for field in &mut pattern.fields {
                field.colon_token.get_or_insert(Token![:](Span::call_site()));
                if let syn::Member::Named(name) = &mut field.member {
                    *name = macro_ident(name);
                }
            }
        }
        true
    });
    pattern
}

/// Whether a name is taken for a constant, though it could be an unused variable.
pub fn has_unknown_name(pattern: &mut Pat) -> bool {
    let mut found = false;
    walk(Node::Pat(pattern), &mut |node| {
        found |= matches!(&node, Node::Pat(Pat::Path(name)) if name.path.get_ident().is_some());
        matches!(node, Node::Pat(_))
    });
    found
}

/// The pattern as the user's own code, which rustc lints.
pub fn linted(mut pattern: Pat) -> Pat {
    top_level(&mut pattern, &mut |alternative| {
        if let Some(path) = event_path(alternative) {
            let variant = path.segments[1].ident.clone();
            spans::user_ident(&mut path.segments[0].ident, &variant);
        }
    });
    pattern
}

/// The pattern as generated code, which may be unreachable without a warning. Its `variables` stay
/// the user's, for their guard and body to see.
pub fn unlinted(mut pattern: Pat, variables: &[Ident]) -> Pat {
    top_level(&mut pattern, &mut |alternative| {
        if event_path(alternative).is_none() {
            *alternative =
                Pat::Verbatim(macro_tokens_except(alternative.to_token_stream(), variables));
        }
    });
    pattern
}

/// The same for each side of a `|` inside an event, of which a state's own rules may take one.
pub fn unlinted_throughout(pattern: Pat) -> Pat {
    let mut pattern = unlinted(pattern, &[]);
    top_level(&mut pattern, &mut |alternative| {
        walk(Node::Pat(alternative), &mut |node| {
            let Node::Pat(inner) = node else { return false };
            if let Pat::Or(_) = inner {
                *inner = Pat::Verbatim(macro_tokens(inner));
            }
            true
        });
    });
    pattern
}

/// The model has made an event's path silent by its first segment alone, so that a misspelt
/// variant is the same error in every copy.
fn event_path(alternative: &mut Pat) -> Option<&mut syn::Path> {
    let path = match alternative {
        Pat::Path(pattern) => &mut pattern.path,
        Pat::TupleStruct(pattern) => &mut pattern.path,
        Pat::Struct(pattern) => &mut pattern.path,
        _ => return None,
    };
    (path.segments.len() == 2 && path.segments[0].ident == EVENT_ALIAS).then_some(path)
}

/// With the `&` that stand around the alternative in its rule.
pub fn with_references(alternative: &Alternative, pattern: Pat) -> TokenStream {
    let references = vec![quote!(&); alternative.references];
    let pattern = unlinted(pattern, &[]);
    if references.is_empty() { quote!(#pattern) } else { quote!(#(#references)* (#pattern)) }
}
