//! Questions about raw tokens, which reach inside macro calls where a syntax tree does not.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;

use super::names::unraw;

/// Line and column. Only the compiler knows them, and unit tests run without it.
pub fn start_of(span: Span) -> Option<(usize, usize)> {
    let start = proc_macro::is_available().then(|| span.unwrap().start())?;
    Some((start.line(), start.column()))
}

fn end_of(span: Span) -> Option<(usize, usize)> {
    let end = proc_macro::is_available().then(|| span.unwrap().end())?;
    Some((end.line(), end.column()))
}

/// The tokens on one line, with a space wherever the source has whitespace.
pub fn as_written(tokens: &dyn ToTokens) -> String {
    let mut writer = Writer::default();
    writer.stream(tokens.to_token_stream());
    writer.text
}

#[derive(Default)]
struct Writer {
    text: String,
    previous: Option<Span>,
    is_joined: bool,
}

impl Writer {
    fn stream(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => {
                    let (open, close) = match group.delimiter() {
                        Delimiter::Parenthesis => ("(", ")"),
                        Delimiter::Bracket => ("[", "]"),
                        Delimiter::Brace => ("{", "}"),
                        Delimiter::None => {
                            self.stream(group.stream());
                            continue;
                        }
                    };
                    // A group that syn has rebuilt gives its whole span for each delimiter.
                    self.word(open, group.span());
                    self.is_joined = true;
                    let is_padded = open == "{" && !group.stream().is_empty();
                    self.text.push_str(if is_padded { " " } else { "" });
                    self.stream(group.stream());
                    self.text.push_str(if is_padded { " " } else { "" });
                    self.text.push_str(close);
                    (self.previous, self.is_joined) = (Some(group.span()), false);
                }
                TokenTree::Punct(punct) => {
                    self.word(&punct.to_string(), punct.span());
                    self.is_joined = punct.spacing() == Spacing::Joint;
                }
                _ => self.word(&token.to_string(), token.span()),
            }
        }
    }

    fn word(&mut self, word: &str, span: Span) {
        if let Some(previous) = self.previous.filter(|_| !self.is_joined) {
            let would_merge = self.text.ends_with(char::is_alphanumeric)
                && word.starts_with(char::is_alphanumeric);
            let touches = match start_of(span) {
                Some(start) => Some(start) == end_of(previous),
                None => matches!(word, "(" | "," | "."),
            };
            if would_merge || !touches {
                self.text.push(' ');
            }
        }
        self.text.push_str(word);
        (self.previous, self.is_joined) = (Some(span), false);
    }
}

/// Whether any identifier that does not follow a `::` satisfies `wanted`. A lifetime is passed with its `'`.
pub fn any_name(tokens: TokenStream, wanted: &dyn Fn(&str) -> bool) -> bool {
    let mut is_lifetime = false;
    let mut colons = 0;
    tokens.into_iter().any(|token| {
        let found = match &token {
            TokenTree::Group(group) => any_name(group.stream(), wanted),
            TokenTree::Ident(ident) if is_lifetime => wanted(&format!("'{ident}")),
            TokenTree::Ident(ident) => colons < 2 && wanted(&unraw(ident)),
            _ => false,
        };
        colons = if matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':') {
            colons + 1
        } else {
            0
        };
        is_lifetime = matches!(token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        found
    })
}

/// Rebuilds the tokens, showing `change` each one but the groups, and whether it follows the `.`
/// of a field or a method.
pub fn map_leaves(
    tokens: TokenStream,
    change: &mut dyn FnMut(&mut TokenTree, bool),
) -> TokenStream {
    let mut dots = 0;
    let map = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            let mut rebuilt = Group::new(group.delimiter(), map_leaves(group.stream(), change));
            rebuilt.set_span(group.span());
            token = rebuilt.into();
        } else {
            change(&mut token, dots == 1);
        }
        dots = if matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '.') {
            dots + 1
        } else {
            0
        };
        token
    };
    tokens.into_iter().map(map).collect()
}

/// The tokens with `ty` in place of each `Self`.
pub fn replace_self(tokens: &dyn ToTokens, ty: &TokenStream) -> TokenStream {
    map_leaves(tokens.to_token_stream(), &mut |token, _| {
        if matches!(token, TokenTree::Ident(ident) if ident == "Self") {
            *token = Group::new(Delimiter::None, ty.clone()).into();
        }
    })
}

/// Whether the token may use the variable `name`, by itself or captured in a format string.
pub fn may_use(token: &TokenTree, name: &str) -> bool {
    match token {
        TokenTree::Ident(ident) => unraw(ident) == name,
        TokenTree::Literal(literal) => {
            let text = literal.to_string();
            text.match_indices(name).any(|(at, _)| {
                let before = &text[..at];
                let after = &text[at + name.len()..];
                (before.ends_with('{') && after.starts_with(['}', ':'])) || after.starts_with('$')
            })
        }
        _ => false,
    }
}

/// The identifiers that could be variables, at any depth.
pub fn variables_in(tokens: &dyn ToTokens) -> Vec<Ident> {
    let mut found = Vec::new();
    map_leaves(tokens.to_token_stream(), &mut |token, is_member| {
        if let (TokenTree::Ident(ident), false) = (token, is_member) {
            found.push(ident.clone());
        }
    });
    found
}

pub fn uses(tokens: &dyn ToTokens, name: &str) -> bool {
    let mut found = false;
    map_leaves(tokens.to_token_stream(), &mut |token, is_member| {
        found |= !is_member && may_use(token, name)
    });
    found
}

/// Whether a copy of the code in another function does the same: it has no `?`, `return`, `self` or
/// `static`, and no macro that could hide one.
pub fn can_be_copied(code: &dyn ToTokens) -> bool {
    const PLAIN: &str = "if format vec matches concat print println eprint eprintln write writeln \
        assert assert_eq assert_ne debug_assert panic todo unreachable unimplemented";
    let tokens: Vec<_> = code.to_token_stream().into_iter().collect();
    (0..tokens.len()).all(|at| match &tokens[at..] {
        [TokenTree::Ident(name), TokenTree::Punct(sign), TokenTree::Group(_), ..]
            if sign.as_char() == '!' =>
        {
            PLAIN.split(' ').any(|plain| name == plain)
        }
        [TokenTree::Ident(word), ..] if word == "static" => {
            matches!(tokens[..at].last(), Some(TokenTree::Punct(sign)) if sign.as_char() == '\'')
        }
        [TokenTree::Ident(word), ..] => word != "return",
        [TokenTree::Punct(sign), ..] => sign.as_char() != '?',
        [TokenTree::Group(group), ..] => can_be_copied(&group.stream()),
        _ => true,
    }) && !uses(code, "self")
}
