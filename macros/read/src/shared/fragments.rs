//! Keeps the grouping of `macro_rules` fragments.
//!
//! A fragment such as `$n` arrives in invisible delimiters, and rustc ignores them in what a derive
//! gives back: `2 * $n` would become `2 * 1 + 1`. Both derives pass their whole input through here
//! first, so no later step has to know about fragments, and macro calls in rules are covered too.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::{BinOp, Expr, Pat, Type};

use super::spans::macro_span;

/// The same tokens, with parentheses around each fragment that a neighbour could break into.
pub fn keep_grouping(tokens: TokenStream) -> TokenStream {
    regrouped(&tokens).unwrap_or(tokens)
}

/// `None` if nothing changes, which spares rebuilding the input of a plain enum.
fn regrouped(stream: &TokenStream) -> Option<TokenStream> {
    let mut tokens: Vec<_> = stream.clone().into_iter().collect();
    let mut has_changed = false;
    let mut at = 0;
    while at < tokens.len() {
        if let TokenTree::Group(group) = &tokens[at] {
            let inner = regrouped(&group.stream());
            let after = &tokens[at + 1..];
            let content = || inner.clone().unwrap_or_else(|| group.stream());
            let is_fragment = group.delimiter() == Delimiter::None;
            let replacement = if is_fragment && is_word(content().into_iter().next(), &["let"]) {
                Some(let_statement(content(), after))
            } else if is_fragment && needs_parentheses(content(), &tokens[..at], after) {
                let mut parenthesised = Group::new(Delimiter::Parenthesis, content());
                parenthesised.set_span(macro_span(group.span()));
                Some(vec![parenthesised.into()])
            } else {
                inner.map(|inner| {
                    let mut rebuilt = Group::new(group.delimiter(), inner);
                    rebuilt.set_span(group.span());
                    vec![rebuilt.into()]
                })
            };
            if let Some(replacement) = replacement {
                let added = replacement.len() - 1;
                tokens.splice(at..=at, replacement);
                (has_changed, at) = (true, at + added);
            }
        }
        at += 1;
    }
    has_changed.then(|| tokens.into_iter().collect())
}

/// syn takes a `$statement` that starts with `let` for an expression, which binds nothing.
fn let_statement(statement: TokenStream, after: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens: Vec<_> = statement.into_iter().collect();
    if sign(tokens.last()) != Some(';') && sign(after.first()) != Some(';') {
        tokens.extend(quote!(;));
    }
    tokens
}

/// Nothing says what sort of fragment it is, and a `$meta` or the ends of a range pattern cannot
/// have parentheses. So only a fragment that needs them gets them.
fn needs_parentheses(fragment: TokenStream, before: &[TokenTree], after: &[TokenTree]) -> bool {
    let previous = before.last();
    let next = after.first();
    let is_arrow = |pair: &[TokenTree]| {
        matches!(pair, [TokenTree::Punct(first), second]
            if (first.as_char(), first.spacing()) == ('=', Spacing::Joint)
                && sign(Some(second)) == Some('>'))
    };
    let last_two = &before[before.len().saturating_sub(2)..];
    let follows_joined_sign =
        matches!(last_two, [TokenTree::Punct(first), _] if first.spacing() == Spacing::Joint);
    let binds_before = match sign(previous) {
        Some(',' | ';' | ':') => false,
        Some('=') => follows_joined_sign,
        Some(_) => !is_arrow(last_two),
        None => {
            is_word(previous.cloned(), &["mut", "const", "let", "for"])
                || is_delimited(previous, Delimiter::None)
                || sign(last_two.first()) == Some('\'')
        }
    };
    let binds_after = match sign(next) {
        Some(',' | ';') => false,
        Some(_) => !after.get(..2).is_some_and(is_arrow),
        None => {
            matches!(next, Some(TokenTree::Group(_))) || is_word(next.cloned(), &["as", "else"])
        }
    };
    let is_value = sign(previous) == Some('=');
    if !(binds_before || binds_after || is_value) {
        return false;
    }
    if is_word(previous.cloned(), &["as"]) && sign(next) == Some('<') {
        return true;
    }
    let is_called = is_delimited(next, Delimiter::Parenthesis);
    let has_postfix = is_called
        || is_delimited(next, Delimiter::Bracket)
        || sign(next) == Some('?')
        || (sign(next) == Some('.') && sign(after.get(1)) != Some('.'));
    let is_loose = match syn::parse2(fragment.clone()) {
        // After `if let pattern =`, these two would start the next condition.
        Ok(Expr::Binary(chain)) if matches!(chain.op, BinOp::And(_) | BinOp::Or(_)) => return true,
        Ok(Expr::Unary(operation)) => has_postfix || ends_loosely(&operation.expr),
        Ok(Expr::Reference(reference)) => has_postfix || ends_loosely(&reference.expr),
        Ok(Expr::RawAddr(_)) => has_postfix,
        Ok(Expr::Lit(literal)) => {
            has_postfix && literal.to_token_stream().to_string().starts_with('-')
        }
        Ok(Expr::Field(_)) => is_called,
        Ok(expr @ (Expr::Struct(_) | Expr::MethodCall(_) | Expr::Index(_))) => {
            has_bare_struct(&expr) && binds_after
        }
        Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_) | Expr::Assign(_)) => true,
        Ok(expr) => ends_loosely(&expr),
        Err(_) => {
            matches!(Pat::parse_multi_with_leading_vert.parse2(fragment.clone()), Ok(Pat::Or(_)))
                || matches!(syn::parse2(fragment), Ok(Type::TraitObject(ty)) if ty.bounds.len() > 1)
        }
    };
    is_loose && (binds_before || binds_after)
}

/// Whether the expression would take in all that follows it.
fn ends_loosely(expr: &Expr) -> bool {
    matches!(expr, Expr::Closure(_) | Expr::Return(_) | Expr::Break(_))
}

/// In a condition, the brace of a struct literal would start the block.
fn has_bare_struct(expr: &Expr) -> bool {
    match expr {
        Expr::Struct(_) => true,
        Expr::MethodCall(call) => has_bare_struct(&call.receiver),
        Expr::Index(index) => has_bare_struct(&index.expr),
        _ => false,
    }
}

fn sign(token: Option<&TokenTree>) -> Option<char> {
    match token? {
        TokenTree::Punct(punct) => Some(punct.as_char()),
        _ => None,
    }
}

fn is_word(token: Option<TokenTree>, words: &[&str]) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if words.iter().any(|word| ident == word))
}

fn is_delimited(token: Option<&TokenTree>, delimiter: Delimiter) -> bool {
    matches!(token, Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shared::tokens::map_leaves;

    #[test]
    fn only_a_fragment_that_could_fall_apart_gets_parentheses() {
        for (around, fragment, needs_them) in [
            ("2 * F", "1 + 1", true),
            ("F * 2", "1 + 1", true),
            ("a == F", "b == c", true),
            ("!F", "a || b", true),
            ("if let true = F => B", "a && b", true),
            ("F.abs()", "-1", true),
            ("F as u8", "a + b", true),
            ("F(1)", "a.b", true),
            ("F < b", "a as u8", true),
            ("a as F < b", "u8", true),
            ("if F {}", "P { x }.is_set()", true),
            ("x @ F => B", "Some(ref a) | None", true),
            ("&F", "1..=5", true),
            ("&'a F", "dyn A + Send", true),
            ("assert!(!F)", "a || b", true),
            ("Go if F => B", "a || b", false),
            ("f(F, F)", "1 + 1", false),
            ("#[F]", "doc = \"text\"", false),
            ("default = F", "1 + 1", false),
            ("F..=F", "-1", false),
            ("Grid<F>", "-1", false),
            ("if c F else F", "{ a }", false),
            ("F { x }", "a::B", false),
            ("F only after C", "A | B", false),
        ] {
            let invisible = Group::new(Delimiter::None, fragment.parse().unwrap());
            let input = map_leaves(around.parse().unwrap(), &mut |token, _| {
                if is_word(Some(token.clone()), &["F"]) {
                    *token = invisible.clone().into();
                }
            });
            let written = if needs_them { format!("({fragment})") } else { fragment.to_owned() };
            assert_eq!(
                keep_grouping(input).to_string().replace(' ', ""),
                around.replace('F', &written).replace(' ', ""),
            );
        }
    }
}
