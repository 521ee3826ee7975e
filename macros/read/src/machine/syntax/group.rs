//! `#[group(Name = A | B, on(..), enter = .., exit = .., after(..) => ..)]`.

use syn::parse::ParseStream;
use syn::{Attribute, Expr, Ident, Token};

use super::Rules;
use super::rules::EventNames;
use super::targets::{Targets, alternatives};
use super::timer::Timer;
use crate::shared::errors::Errors;
use crate::shared::keys::{self, Keys};

const USAGE: &str = "Name = State | State";

pub struct Group {
    pub ident: Ident,
    pub members: Vec<Ident>,
    pub rules: Rules,
    pub enter: Option<Expr>,
    pub exit: Option<Expr>,
    pub timers: Vec<Timer>,
    pub to: Option<Targets>,
}

impl Group {
    pub fn parse(attr: &Attribute, events: &mut EventNames, errors: &mut Errors) -> Option<Self> {
        let mut parsed = None;
        let is_complete = keys::parse_arguments(attr, USAGE, errors, &mut |input, errors| {
            let advise = |error: syn::Error| {
                syn::Error::new(error.span(), format!("{error}; a group starts with `{USAGE}`"))
            };
            let group = parsed.insert(Self::parse_head(input).map_err(advise)?);
            let mut keys = Keys::new(&keys::GROUP);
            keys.parse(input, errors, &mut |key| {
                match key.name {
                    "enter" => group.enter = Some(key.value()?),
                    "exit" => group.exit = Some(key.value()?),
                    "after" | "every" => group.timers.push(Timer::parse_key(key)?),
                    "to" => group.to.insert(Targets::at(key)).parse(key)?,
                    _ => {
                        let content;
                        syn::parenthesized!(content in key.input);
                        group.rules.parse(&content, events, key.errors)?;
                    }
                }
                Ok(())
            })?;
            group.rules.is_complete &= keys.is_complete;
            Ok(())
        });
        parsed.filter(|_| is_complete)
    }

    fn parse_head(input: ParseStream<'_>) -> syn::Result<Self> {
        let ident = input.parse()?;
        input.parse::<Token![=]>()?;
        let members = alternatives(input)?;
        keys::end_of_item(input)?;
        Ok(Self {
            ident,
            members,
            rules: Rules::default(),
            enter: None,
            exit: None,
            timers: Vec::new(),
            to: None,
        })
    }
}
