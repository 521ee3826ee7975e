//! `#[on(PATTERN if GUARD => BODY, ..)]`.

use proc_macro2::{Spacing, Span};
use quote::quote;
use syn::buffer::Cursor;
use syn::parse::ParseStream;
use syn::{Attribute, Expr, ExprBlock, ExprPath, Ident, Pat, PatIdent, Token};

use super::ast::{Action, Rule};
use super::recovery;
use super::timer::{Effect, Head, Timer};
use crate::machine::model::top_level;
use crate::shared::errors::Errors;
use crate::shared::keys;
use crate::shared::walk::peel_expr;

const USAGE: &str = "Event => State";

pub struct Rules {
    pub list: Vec<Rule>,
    pub timers: Vec<Timer>,
    pub is_complete: bool,
}

/// What is known of the events while the rules are parsed.
#[derive(Default)]
pub struct EventNames {
    pub declared: Vec<Ident>,
    pub is_users_type: bool,
    /// The alternatives of the rules' patterns so far.
    pub mentions: Vec<Pat>,
}

impl EventNames {
    /// The head of the next rule, if that is a timer's.
    fn timer_at(&self, input: ParseStream<'_>, errors: &mut Errors) -> Option<Head> {
        if let Some(head) = Head::peek(input) {
            return (!self.may_name(&head)).then_some(head);
        }
        let (head, meant) = Head::peek_misnamed(input)?;
        if self.declared.contains(&head.key) || self.is_users_type {
            return None;
        }
        errors.on(
            &head.key,
            format!(
                "there is no event `{}`; a timer is written `{meant}(duration) => ..`",
                head.key
            ),
        );
        Some(Head { key: Ident::new(meant, head.key.span()), ..head })
    }

    fn may_name(&self, head: &Head) -> bool {
        self.declared.contains(&head.key) || (self.is_users_type && head.may_be_a_pattern())
    }
}

impl Rule {
    /// What follows the key `then`.
    pub fn parse_without_event(input: ParseStream<'_>, key: Span) -> syn::Result<Self> {
        let guard = input.parse::<Option<Token![if]>>()?.map(|_| input.parse()).transpose()?;
        input.parse::<Token![=>]>()?;
        if input.is_empty() || input.peek(Token![,]) {
            return Err(syn::Error::new(key, "this rule has no body"));
        }
        let pattern =
            Pat::Wild(syn::PatWild { attrs: Vec::new(), underscore_token: Token![_](key) });
        Ok(Self { pattern, guard, action: parse_action(input)? })
    }
}

impl Default for Rules {
    fn default() -> Self {
        Self { list: Vec::new(), timers: Vec::new(), is_complete: true }
    }
}

impl Rules {
    pub fn parse_attribute(
        &mut self,
        attr: &Attribute,
        events: &mut EventNames,
        errors: &mut Errors,
    ) {
        self.is_complete &= keys::parse_arguments(attr, USAGE, errors, &mut |input, errors| {
            self.parse(input, events, errors)
        });
    }

    pub fn parse(
        &mut self,
        input: ParseStream<'_>,
        events: &mut EventNames,
        errors: &mut Errors,
    ) -> syn::Result<()> {
        while !input.is_empty() {
            if let Some(head) = events.timer_at(input, errors) {
                match keys::attempt(input, |input| parse_timer_rule(input, head, errors)) {
                    Ok(timer) => self.timers.push(timer),
                    Err(error) => self.skip(error, input, events, errors)?,
                }
                continue;
            }
            let plain = input.step(|at| {
                Ok(two_words(*at).map_or((None, *at), |(rule, rest)| (Some(rule), rest)))
            })?;
            match plain.map_or_else(|| keys::attempt(input, parse_rule), Ok) {
                Ok(rule) => self.add(rule, events, errors),
                Err(error) => self.skip(error, input, events, errors)?,
            }
        }
        Ok(())
    }

    fn add(&mut self, mut rule: Rule, events: &mut EventNames, errors: &mut Errors) {
        let mut timer = None;
        top_level(&mut rule.pattern, &mut |pattern| match Head::of(pattern)
            .filter(|head| !events.is_users_type && !events.may_name(head))
        {
            Some(head) => timer = Some(head),
            None => events.mentions.push(pattern.clone()),
        });
        match timer {
            Some(Head { key, .. }) => {
                errors.on(&key, stands_alone(&key));
                self.is_complete = false;
            }
            None => self.list.push(rule),
        }
    }

    fn skip(
        &mut self,
        error: syn::Error,
        input: ParseStream<'_>,
        events: &mut EventNames,
        errors: &mut Errors,
    ) -> syn::Result<()> {
        errors.push(error);
        self.is_complete = false;
        recovery::skip_rule(input, &mut events.mentions)
    }
}

/// The commonest rule, `Event => State`, without the cost of syn's pattern and expression parsers,
/// which is 8% of the instructions that `cargo check` takes for 1,000 states.
fn two_words(cursor: Cursor<'_>) -> Option<(Rule, Cursor<'_>)> {
    let (event, rest) = cursor.ident()?;
    let (equals, rest) = rest.punct()?;
    let (greater, rest) = rest.punct()?;
    let (target, rest) = rest.ident()?;
    let (comma, rest) =
        rest.punct().map_or((rest.eof(), rest), |(punct, rest)| (punct.as_char() == ',', rest));
    let is_arrow =
        (equals.as_char(), equals.spacing(), greater.as_char()) == ('=', Spacing::Joint, '>');
    let is_name = |word: &Ident| {
        let word = word.to_string();
        word.starts_with(char::is_uppercase) && word != "Self"
    };
    if !(is_arrow && comma && is_name(&event) && is_name(&target)) {
        return None;
    }
    let pattern =
        PatIdent { attrs: Vec::new(), by_ref: None, mutability: None, ident: event, subpat: None };
    let target = ExprPath { attrs: Vec::new(), qself: None, path: target.into() };
    Some((
        Rule { pattern: Pat::Ident(pattern), guard: None, action: Action::Run(Expr::Path(target)) },
        rest,
    ))
}

fn parse_rule(input: ParseStream<'_>) -> syn::Result<Rule> {
    // syn's own message for a missing piece lists every token that could start it.
    let start = input.fork();
    let pattern = Pat::parse_multi_with_leading_vert(input).map_err(|error| {
        if input.cursor() == start.cursor() {
            recovery::no_pattern(input)
        } else {
            recovery::in_pattern(&start, error)
        }
    })?;
    parse_after_pattern(input, pattern)
}

fn parse_timer_rule(input: ParseStream<'_>, head: Head, errors: &mut Errors) -> syn::Result<Timer> {
    let duration = head.duration()?;
    let Head { key, arguments } = &head;
    input.parse::<Ident>()?;
    input.parse::<proc_macro2::Group>()?;
    if input.peek(Token![|]) {
        return Err(input.error(stands_alone(key)));
    }
    let Rule { guard, action, .. } =
        parse_after_pattern(input, Pat::Verbatim(quote!(#key #arguments)))?;
    if let Some(guard) = guard {
        errors.on(&guard, format!("a timer rule has no guard; branch in its body: `{key}(..) => if condition {{ State }} else {{ stay }}`"));
    }
    Ok(Timer { key: key.span(), duration, effect: Effect::Rule(action), repeats: key == "every" })
}

fn stands_alone(key: &Ident) -> String {
    format!("a timer has a rule to itself; write `{key}(..) => ..`, and another rule for the rest")
}

fn parse_after_pattern(input: ParseStream<'_>, pattern: Pat) -> syn::Result<Rule> {
    let guard = match input.parse::<Option<Token![if]>>()? {
        Some(keyword) if input.is_empty() || input.peek(Token![=>]) || input.peek(Token![,]) => {
            let message = "this guard has no condition; write `Event if condition => State`";
            return Err(syn::Error::new(keyword.span, message));
        }
        Some(_) => Some(input.parse()?),
        None => None,
    };
    let arrow = input.parse::<Token![=>]>().map_err(|_| recovery::no_arrow(input, &pattern))?;
    let body = input.fork();
    let or_no_body = |error| recovery::no_body(&body, &pattern, arrow).unwrap_or(error);
    let action = parse_action(input).map_err(|error| {
        if input.cursor() == body.cursor() {
            or_no_body(input.error(format!("expected {}", recovery::ENDINGS)))
        } else {
            or_no_body(recovery::in_body(&body, error))
        }
    })?;
    let is_block = matches!(&action, Action::Run(body)
        if matches!(peel_expr(body), Expr::Block(_) | Expr::If(_) | Expr::Match(_) | Expr::Unsafe(_)));
    if input.parse::<Option<Token![,]>>()?.is_none() && !input.is_empty() && !is_block {
        return Err(or_no_body(recovery::no_comma(input, &action)));
    }
    Ok(Rule { pattern, guard, action })
}

fn parse_action(input: ParseStream<'_>) -> syn::Result<Action> {
    let Some(keyword) = input.parse::<Option<Token![move]>>()? else {
        return input.call(Expr::parse_with_earlier_boundary_rule).map(Action::Run);
    };
    let advice = |span| {
        syn::Error::new(
            span,
            "a `move` rule is written `move { .. } else State`, with the state to be in if the block fails",
        )
    };
    if !input.peek(syn::token::Brace) {
        return Err(advice(keyword.span));
    }
    let block = Expr::Block(ExprBlock { attrs: Vec::new(), label: None, block: input.parse()? });
    input.parse::<Token![else]>().map_err(|_| advice(keyword.span))?;
    Ok(Action::Consume { block, fallback: input.parse()? })
}

#[cfg(test)]
mod tests {
    use syn::buffer::TokenBuffer;
    use syn::parse::Parser;

    use super::*;

    #[test]
    fn two_words_read_as_the_general_parser_reads_them() {
        let written = |Rule { pattern, guard, action }: Rule| match action {
            Action::Run(body) => quote!(#pattern #guard => #body).to_string(),
            Action::Consume { .. } => String::new(),
        };
        let words = ["A", "a", "Self", "_", "r#B", "É", "move", "true", "1"];
        let mut taken = 0;
        for (event, target) in words.iter().flat_map(|event| words.map(|target| (event, target))) {
            for (arrow, end) in [("=>", ""), ("=>", ","), ("= >", ""), ("=>", "(1)"), ("=>", "?")] {
                let text = format!("{event} {arrow} {target} {end}");
                if let Some((rule, rest)) =
                    two_words(TokenBuffer::new2(text.parse().unwrap()).begin())
                {
                    assert!(rest.eof(), "{text}");
                    assert_eq!(Some(written(rule)), parse_rule.parse_str(&text).ok().map(written));
                    taken += 1;
                }
            }
        }
        assert_eq!(taken, 8);
    }
}
