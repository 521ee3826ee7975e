//! What a rule that does not parse was meant to be, and where the next one starts.

use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::token::{Brace, Bracket, Paren};
use syn::{Error, Expr, Ident, Pat, Token};

use super::timer::Head;
use super::{Action, head_path};
use crate::shared::keys;
use crate::shared::tokens::as_written;

pub const ENDINGS: &str = "a state, `stay` or `reject`";

/// Whether a pattern comes next, and then `=>` or a guard and `=>`.
fn starts_rule(input: ParseStream<'_>) -> bool {
    let fork = input.fork();
    (Head::peek(input).is_some() && input.peek3(Token![=>]))
        || Pat::parse_multi_with_leading_vert(&fork).is_ok()
            && (fork.parse::<Token![if]>().is_err() || fork.parse::<Expr>().is_ok())
            && fork.peek(Token![=>])
}

fn next_word(input: ParseStream<'_>) -> String {
    input.cursor().ident().map(|(word, _)| word.to_string()).unwrap_or_default()
}

/// `input` is where a rule should start, and no pattern does.
pub fn no_pattern(input: ParseStream<'_>) -> Error {
    input.error(
        if input.peek(Token![else])
            || input.peek(Token![!])
            || input.peek(Token![*]) && input.peek2(Token![=>])
        {
            "the rule for every other event is written `_ => ..`"
        } else if input.peek(Token![if]) {
            "a guard follows an event; write `Event if guard => State`, or `_ if guard => State`"
        } else if input.peek(Token![,]) {
            "expected a rule; remove this `,`"
        } else {
            "expected an event; a rule is written as a match arm: `Event => State`"
        },
    )
}

/// syn's `error` inside the pattern that starts at `start`, with the likely fix.
pub fn in_pattern(start: ParseStream<'_>, error: Error) -> Error {
    let advice = if start.peek2(Paren) || start.peek2(Brace) {
        "a pattern binds the event's fields, with no types and no conditions; write `Event(name) if condition => State`"
    } else {
        "a rule is written as a match arm: `A | B => State`"
    };
    let is_list = error.to_string().starts_with("expected one of");
    Error::new(
        error.span(),
        if is_list {
            format!("expected a pattern; {advice}")
        } else {
            format!("{error}; {advice}")
        },
    )
}

/// The same inside the body that starts at `start`.
pub fn in_body(start: ParseStream<'_>, error: Error) -> Error {
    let advice = if start.peek(Ident) && start.peek2(Brace) {
        "braces after a state hold its fields, as in `State { field: value }`; to run code first, write `{ action(); State }`"
    } else if start.peek(Token![if]) {
        "write `if condition { A } else { B }`"
    } else {
        return error;
    };
    Error::new(error.span(), format!("{error}; {advice}"))
}

/// `input` is where the `=>` after `pattern` and its guard should be.
pub fn no_arrow(input: ParseStream<'_>, pattern: &Pat) -> Error {
    let event = as_written(pattern);
    let word = next_word(input);
    let message = if let Ok(TokenTree::Group(guard)) = input.fork().parse()
        && input.peek(Bracket)
    {
        format!("a guard follows `if`; write `{event} if {} => ..`", as_written(&guard.stream()))
    } else if matches!(&*word, "when" | "where" | "and") || input.peek(Token![&&]) {
        format!("a guard follows `if`; write `{event} if guard => ..`")
    } else if word == "or" || input.peek(Token![||]) {
        format!("events that share a rule are joined by `|`; write `{event} | Other => ..`")
    } else if input.peek(Token![else]) {
        format!("a rule without a guard takes what the earlier ones leave; write `{event} => ..`")
    } else if input.peek(Token![.]) && input.peek2(Ident) {
        "an event is named alone; write `Event => State`, with no type before it".to_owned()
    } else if input.peek(Token![+]) {
        format!(
            "a rule does not name the state that it leaves; write `#[on(Event => State)]` on the variant `{event}`"
        )
    } else if input.peek(Token![/]) {
        format!("an action goes in the body; write `{event} => {{ action(); State }}`")
    } else if matches!(&*event, "after" | "every") {
        let message =
            format!("a timer takes its duration in parentheses; write `{event}(duration) => ..`");
        return Error::new_spanned(pattern, message);
    } else if let Some(usage) = keys::STATE.usage(event.split('(').next().unwrap_or_default())
        && !matches!(pattern, Pat::Verbatim(_))
    {
        return Error::new_spanned(pattern, format!("this is no rule; write `#[state({usage})]`"));
    } else if matches!(&*event, "stay" | "reject") {
        let message =
            format!("a rule starts with its events; write `_ => {event}` for all that are left");
        return Error::new_spanned(pattern, message);
    } else if event.starts_with('"') && event.contains("=>") {
        return Error::new_spanned(pattern, "rules are not written in a string; remove the quotes");
    } else if input.peek(Token![,]) && ends_in_rule(input) {
        format!(
            "expected `=>`; write `{event} => State`, or `{event} | Other => State` to give several events one rule"
        )
    } else if input.is_empty() || input.peek(Token![,]) || starts_rule(input) {
        let message = format!("this rule has no `=>`; write `{event} => ..` with {ENDINGS}");
        return Error::new_spanned(pattern, message);
    } else {
        "expected `=>`; a rule is written as a match arm: `Event => State`".to_owned()
    };
    input.error(message)
}

/// Whether a list such as `, B, C => State` comes next.
fn ends_in_rule(input: ParseStream<'_>) -> bool {
    let fork = input.fork();
    while fork.parse::<Token![,]>().is_ok() && Pat::parse_multi(&fork).is_ok() {}
    fork.peek(Token![=>]) || fork.peek(Token![if])
}

/// The error for a rule whose body would start at `body`, if the list goes on there instead.
pub fn no_body(body: ParseStream<'_>, pattern: &Pat, arrow: Token![=>]) -> Option<Error> {
    (body.is_empty() || body.peek(Token![,]) || starts_rule(body)).then(|| {
        let mut head = pattern.to_token_stream();
        arrow.to_tokens(&mut head);
        Error::new_spanned(head, format!("this rule has no body; after `=>`, write {ENDINGS}"))
    })
}

/// `input` is where the `,` after a body should be.
pub fn no_comma(input: ParseStream<'_>, action: &Action) -> Error {
    let rest = input.fork();
    let is_semicolon = rest.parse::<Token![;]>().is_ok();
    let is_guard = input.peek(Token![if]) || input.peek(Bracket) || next_word(input) == "when";
    input.error(if is_guard {
        "a guard goes before the arrow: `Event if guard => State`"
    } else if is_semicolon && (rest.is_empty() || starts_rule(&rest)) {
        "rules are separated by commas; write `,` in place of `;`"
    } else if is_semicolon {
        "a body of several statements needs braces; write `Event => { action(); State }`"
    } else if starts_rule(input) {
        "expected `,` between two rules"
    } else if matches!(action, Action::Run(Expr::Try(_))) {
        "to choose a state, write `if condition { A } else { B }`"
    } else if input.peek(Token![else]) {
        "only a `move` rule has an `else`; write `Event => if condition { A } else { B }`"
    } else {
        "a body is one expression; write `Event => State`, or `Event => { action(); State }`"
    })
}

/// Passes over a faulty rule, up to a comma before a sound one. The events that it seems to name
/// are noted, so that they exist for the code that sends them.
pub fn skip_rule(input: ParseStream<'_>, mentions: &mut Vec<Pat>) -> syn::Result<()> {
    let mut may_start = true;
    while !input.is_empty() {
        if input.peek(Ident) {
            let fork = input.fork();
            let pattern = Pat::parse_single(&fork).ok().filter(|own| head_path(own).is_some());
            let is_event = may_start || fork.peek(Token![=>]) || fork.peek(Token![|]);
            mentions.extend(pattern.filter(|_| is_event && !fork.peek(Token![+])));
        }
        let sign = match input.parse()? {
            TokenTree::Punct(punct) => punct.as_char(),
            _ => ' ',
        };
        if sign == ',' && starts_rule(input) {
            break;
        }
        may_start = matches!(sign, ',' | ';' | '|' | '+');
    }
    Ok(())
}
