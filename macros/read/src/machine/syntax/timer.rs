//! `after(duration) => ..` and `every(period) => ..`, as a key with an event or as a rule with a body.

use proc_macro2::{Delimiter, Group, Span, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Ident, Pat, Token};

use super::Action;
use crate::shared::keys::{self, Key};

pub struct Timer {
    pub key: Span,
    pub duration: Expr,
    pub effect: Effect,
    pub repeats: bool,
}

pub enum Effect {
    Event(Box<Expr>),
    Rule(Action),
}

impl Timer {
    pub fn parse_key(key: &Key<'_, '_>) -> syn::Result<Self> {
        let content;
        syn::parenthesized!(content in key.input);
        let duration = content.parse()?;
        key.input.parse::<Token![=>]>()?;
        Ok(Self {
            key: key.span,
            duration,
            effect: Effect::Event(key.input.parse()?),
            repeats: key.name == "every",
        })
    }
}

/// The `after(..)` or `every(..)` that starts a rule.
pub struct Head {
    pub key: Ident,
    pub arguments: Group,
}

impl Head {
    pub fn peek(input: ParseStream<'_>) -> Option<Self> {
        Self::peek_as(input, |key| key == "after" || key == "every")
    }

    /// One under another word, such as `timeout(..)`, and the word that was meant.
    pub fn peek_misnamed(input: ParseStream<'_>) -> Option<(Self, &'static str)> {
        let head = Self::peek_as(input, |_| true)?;
        let word = head.key.to_string();
        let meant = keys::STATE
            .meant_by(&word.to_lowercase())
            .filter(|key| matches!(*key, "after" | "every"));
        // A call is no pattern, so this is no event with data.
        let has_duration =
            head.arguments.stream().to_string().replace(' ', "").contains("Duration::from_");
        let is_capitalised = matches!(&*word, "After" | "Every") && !head.may_be_a_pattern();
        let is_timer = has_duration
            || is_capitalised
            || (meant.is_some() && word.starts_with(char::is_lowercase));
        is_timer.then(|| (head, meant.unwrap_or("after")))
    }

    fn peek_as(input: ParseStream<'_>, is_key: fn(&Ident) -> bool) -> Option<Self> {
        let (key, rest) = input.cursor().ident()?;
        rest.any_group().filter(|_| is_key(&key))?;
        let fork = input.fork();
        fork.parse::<Ident>().ok().filter(|_| fork.peek(syn::token::Paren))?;
        Some(Self { key, arguments: fork.parse().ok()? })
    }

    /// One that was parsed as a pattern, since it does not stand first.
    pub fn of(pattern: &Pat) -> Option<Self> {
        let Pat::TupleStruct(call) = pattern else { return None };
        let key = call.path.get_ident().filter(|key| *key == "after" || *key == "every")?;
        let arguments = Group::new(Delimiter::Parenthesis, call.elems.to_token_stream());
        Some(Self { key: key.clone(), arguments })
    }

    /// A program may have a pattern of this name for its own event type. No `Duration` looks like its fields.
    pub fn may_be_a_pattern(&self) -> bool {
        match &Vec::from_iter(self.arguments.stream())[..] {
            [TokenTree::Ident(name)] => !name.to_string().starts_with(char::is_uppercase),
            [TokenTree::Literal(number)] => !number.to_string().ends_with(char::is_alphabetic),
            _ => !self.duration().is_ok_and(|value| !matches!(value, Expr::Range(_))),
        }
    }

    pub fn duration(&self) -> syn::Result<Expr> {
        let duration = |input: ParseStream<'_>| {
            let duration = input.parse()?;
            input.parse::<Option<Token![,]>>().map(|_| duration)
        };
        duration.parse2(self.arguments.stream()).map_err(|_| {
            let advice = format!(
                "a timer takes a `Duration`; write `{}(Duration::from_secs(..))` or its like",
                self.key
            );
            syn::Error::new(self.arguments.span(), advice)
        })
    }
}
