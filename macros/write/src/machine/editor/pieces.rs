//! Cuts an attribute into keys and rules by its punctuation alone, so that half-typed ones have their
//! parts too.

use proc_macro2::{Delimiter, Ident, Spacing, TokenTree};

pub type Tokens<'a> = &'a [TokenTree];

pub struct Rule<'a> {
    pub pattern: Tokens<'a>,
    pub guard: Option<Tokens<'a>>,
    pub body: Tokens<'a>,
}

pub fn is_punct(token: Option<&TokenTree>, sign: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == sign)
}

pub fn word(token: Option<&TokenTree>) -> Option<&Ident> {
    match token? {
        TokenTree::Ident(ident) => Some(ident),
        _ => None,
    }
}

pub fn is_word(token: Option<&TokenTree>, wanted: &str) -> bool {
    word(token).is_some_and(|word| word == wanted)
}

pub fn inside(token: Option<&TokenTree>, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token? {
        TokenTree::Group(group) if group.delimiter() == delimiter => {
            Some(group.stream().into_iter().collect())
        }
        _ => None,
    }
}

pub fn is_braced(token: Option<&TokenTree>) -> bool {
    matches!(token, Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace)
}

pub fn arrow(tokens: Tokens<'_>) -> Option<usize> {
    tokens.windows(2).position(|pair| {
        matches!(&pair[0], TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint)
            && is_punct(pair.first(), '=')
            && is_punct(pair.get(1), '>')
    })
}

/// The tokens before the first comma, and those after it. A turbofish and a leading closure keep
/// their commas.
pub fn until_comma(tokens: Tokens<'_>) -> (Tokens<'_>, Option<Tokens<'_>>) {
    let mut angles = 0_usize;
    let mut in_parameters = false;
    for (at, token) in tokens.iter().enumerate() {
        let follows = |sign| is_punct(tokens.get(at.wrapping_sub(1)), sign);
        match token {
            TokenTree::Punct(punct) => match punct.as_char() {
                '<' if angles > 0 || follows(':') => angles += 1,
                '>' if !follows('-') => angles = angles.saturating_sub(1),
                '|' if in_parameters || follows('=') => in_parameters = !in_parameters,
                ',' if angles == 0 && !in_parameters => {
                    return (&tokens[..at], Some(&tokens[at + 1..]));
                }
                _ => {}
            },
            _ => continue,
        }
    }
    (tokens, None)
}

/// What stands between the commas, with an empty piece after a last one.
pub fn keys(tokens: Tokens<'_>) -> Vec<Tokens<'_>> {
    let mut pieces = Vec::new();
    let mut rest = Some(tokens);
    while let Some((piece, after)) = rest.map(until_comma) {
        pieces.push(piece);
        rest = after;
    }
    pieces
}

/// Also the arms of a `match`. Where one more could be started, the last is empty.
pub fn rules(tokens: Tokens<'_>) -> Vec<Rule<'_>> {
    let mut rules = Vec::new();
    for mut piece in keys(tokens) {
        loop {
            let (head, rest) =
                arrow(piece).map_or((piece, &[][..]), |at| (&piece[..at], &piece[at + 2..]));
            let guard = head.iter().position(|token| is_word(Some(token), "if"));
            let end = end_of_block_body(rest);
            rules.push(Rule {
                pattern: &head[..guard.unwrap_or(head.len())],
                guard: guard.map(|at| &head[at + 1..]),
                body: &rest[..end.unwrap_or(rest.len())],
            });
            let Some(end) = end else { break };
            piece = &rest[end..];
        }
    }
    rules
}

/// Where a body ends that needs no comma.
fn end_of_block_body(body: Tokens<'_>) -> Option<usize> {
    let first = body.first();
    if !(is_braced(first) || ["if", "match", "unsafe"].iter().any(|word| is_word(first, word))) {
        return None;
    }
    let ends = |at: &usize| {
        let next = body.get(at + 1);
        is_braced(body.get(*at))
            && !is_word(next, "else")
            && !['=', '.', '?'].iter().any(|&sign| is_punct(next, sign))
    };
    (0..body.len()).find(ends).map(|at| at + 1)
}
