//! What differs when rust-analyzer runs the derives. rustc compiles none of it.

use std::collections::HashSet;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote};

use super::host::is_editor;
use super::spans::{detached, place};

/// Where some of the user's tokens stand.
#[derive(Default)]
pub struct Places(HashSet<String>);

impl Places {
    pub fn add(&mut self, token: &TokenTree) {
        self.0.insert(place(token.span()));
    }

    /// The same code, in which the editor no longer finds the tokens from these places.
    pub fn detach(&self, code: TokenStream) -> TokenStream {
        let mut changed = TokenStream::new();
        for mut token in code {
            let span = token.span();
            if let TokenTree::Group(group) = &mut token {
                *group = Group::new(group.delimiter(), self.detach(group.stream()));
            }
            token.set_span(if self.0.contains(&place(span)) { detached(span) } else { span });
            changed.append(token);
        }
        changed
    }
}

/// Inherent impls with the standard types under their usual names, since a hover shows a signature
/// as it is written. `users` has the user's types that they hold, which may mean something else by
/// one of those names.
pub fn with_plain_types(impls: TokenStream, users: &dyn Fn() -> TokenStream) -> TokenStream {
    if !is_editor() {
        return impls;
    }
    let mut imports = Vec::new();
    let users = users();
    let impls = plain(impls, &mut |name| {
        let is_taken = super::tokens::any_name(users.clone(), &|own| name == own);
        match &*name.to_string() {
            "Result" if is_taken => Some(quote!(core::result::Result)),
            "Duration" if is_taken => Some(quote!(core::time::Duration)),
            "Result" | "Duration" | "Option" | "Refusal" | "Rejected" | "Stopped" | "bool"
            | "str" => {
                if !imports.contains(name) {
                    imports.push(name.clone());
                }
                Some(quote!(#name))
            }
            _ => None,
        }
    });
    quote!(const _: () = { #(use __rt::#imports;)* #impls };)
}

/// Replaces each `__rt::name` for which `rename` has something, and drops each `::core::primitive::`.
fn plain(
    code: TokenStream,
    rename: &mut dyn FnMut(&proc_macro2::Ident) -> Option<TokenStream>,
) -> TokenStream {
    let tokens: Vec<_> = code.into_iter().collect();
    let mut rest = &tokens[..];
    let mut changed = TokenStream::new();
    while let [first, after @ ..] = rest {
        match rest {
            [TokenTree::Ident(module), _, _, TokenTree::Ident(name), after @ ..]
                if module == "__rt" =>
            {
                changed.extend(rename(name).unwrap_or_else(|| quote!(#module::#name)));
                rest = after;
            }
            [_, _, TokenTree::Ident(core), _, _, TokenTree::Ident(module), _, _, after @ ..]
                if core == "core" && module == "primitive" =>
            {
                rest = after
            }
            [TokenTree::Group(group), ..] => {
                let mut rebuilt = Group::new(group.delimiter(), plain(group.stream(), rename));
                rebuilt.set_span(group.span());
                changed.append(rebuilt);
                rest = after;
            }
            _ => {
                changed.append(first.clone());
                rest = after;
            }
        }
    }
    changed
}
