//! The attributes of one variant: `#[state(..)]`, `#[on(..)]` and `#[nested]`.

use proc_macro2::Span;
use syn::{Expr, Ident, Meta, Variant};

use super::rules::EventNames;
use super::targets::Targets;
use super::timer::Timer;
use super::{Rule, Rules, is_helper};
use crate::machine::model::StateFlags;
use crate::shared::errors::Errors;
use crate::shared::input::named;
use crate::shared::keys;

#[derive(Default)]
pub struct State {
    pub flags: StateFlags,
    pub is_default: bool,
    pub enter: Option<Expr>,
    pub exit: Option<Expr>,
    pub done: Option<(Span, Expr)>,
    pub timers: Vec<Timer>,
    /// The `then` rules, with `_` where the key stands as their pattern.
    pub then: Vec<Rule>,
    pub rules: Rules,
    pub to: Option<Targets>,
    /// For each field, whether it is `#[nested]`.
    pub nested: Vec<bool>,
    /// The names of the attributes that are not the derive's.
    pub foreign: Vec<Ident>,
}

impl State {
    pub fn parse(variant: &Variant, events: &mut EventNames, errors: &mut Errors) -> Self {
        let mut state = Self {
            is_default: named(&variant.attrs, "default").next().is_some(),
            ..Self::default()
        };
        let is_complete = keys::parse(&variant.attrs, &keys::STATE, errors, &mut |key| {
            match key.name {
                "initial" => state.flags.initial = Some(key.span),
                "terminal" => state.flags.terminal = Some(key.span),
                "external" => state.flags.external = Some(key.span),
                "enter" => state.enter = Some(key.value()?),
                "exit" => state.exit = Some(key.value()?),
                "done" => state.done = Some((key.span, key.value()?)),
                "then" => state.then.push(Rule::parse_without_event(key.input, key.span)?),
                "to" => state.to.insert(Targets::at(key)).parse(key)?,
                _ => state.timers.push(Timer::parse_key(key)?),
            }
            Ok(())
        });
        state.rules.is_complete = is_complete;
        for attr in named(&variant.attrs, "on") {
            state.rules.parse_attribute(attr, events, errors);
        }
        state.nested = variant.fields.iter().map(|field| is_nested(field, errors)).collect();
        let foreign = variant.attrs.iter().filter(|attr| !is_helper(attr));
        state.foreign = foreign.filter_map(|attr| attr.path().get_ident().cloned()).collect();
        state
    }
}

fn is_nested(field: &syn::Field, errors: &mut Errors) -> bool {
    for (index, attr) in named(&field.attrs, "nested").enumerate() {
        if index > 0 {
            errors.on(attr, "`#[nested]` is given twice; remove one");
        } else if !matches!(attr.meta, Meta::Path(_)) {
            errors.on(attr, "`#[nested]` takes no arguments; remove them");
        }
    }
    named(&field.attrs, "nested").next().is_some()
}
