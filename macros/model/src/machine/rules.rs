//! The rules: what each matches, and what it then does.

use proc_macro2::TokenStream;
use syn::{Expr, Ident, Pat};

use super::body::Body;
use super::iter::Iter;
use super::patterns::Locals;
use super::values::Values;

#[derive(Default)]
pub struct Rules {
    pub list: Vec<Rule>,
    /// Whether a rule is missing or has an unknown event, so that what it decides is not known.
    pub has_errors: bool,
}

pub struct Rule {
    /// Counts the machine's rules from zero.
    pub id: usize,
    /// With its events' names made into paths.
    pub pattern: Pat,
    pub alternatives: Vec<Alternative>,
    pub guard: Option<Guard>,
    /// What the pattern binds or may bind.
    pub variables: Vec<Ident>,
    pub action: Action,
}

pub struct Guard {
    pub condition: Expr,
    pub text: String,
    /// What its `let`s bind, for the body to see.
    pub locals: Locals,
}

pub struct Alternative {
    /// `None` for `_`, a literal and whatever else names no variant.
    pub event: Option<usize>,
    /// For an event, those of its fields. No type was looked at for them.
    pub values: Values,
    pub pattern: Pat,
    /// How many `&` stand around the pattern.
    pub references: usize,
    /// The user's own tokens, for an error to underline.
    pub tokens: TokenStream,
    pub text: String,
    /// Whether the event's name was misspelt.
    pub is_guess: bool,
}

pub enum Action {
    /// With the reason, if the author gives one.
    Reject(Option<Box<Expr>>),
    Defer,
    Run(Body),
    Consume {
        body: Body,
        fallback: Box<Body>,
    },
}

pub(super) fn rules_in(lists: Vec<&Rules>) -> Iter<'_, &Rule> {
    Box::new(lists.into_iter().flat_map(|rules| &rules.list))
}

pub(super) fn alternatives_in<'m>(rules: Iter<'m, &'m Rule>) -> Iter<'m, &'m Alternative> {
    Box::new(rules.flat_map(|rule| &rule.alternatives))
}

impl Rules {
    pub fn alternatives(&self) -> Iter<'_, &Alternative> {
        alternatives_in(Box::new(self.list.iter()))
    }

    pub fn contains(&self, rule: &Rule) -> bool {
        self.list.iter().any(|own| own.id == rule.id)
    }
}

impl Rule {
    /// What the pattern and the guard bind or may bind.
    pub fn bound(variables: &[Ident], guard: Option<&Guard>) -> Vec<Ident> {
        let of_guard = guard.map(|guard| guard.locals.clone().all()).unwrap_or_default();
        [variables, &of_guard].concat()
    }
}

impl Action {
    /// What runs first. A refusal and a deferral have nothing.
    pub fn body(&self) -> Option<&Body> {
        match self {
            Self::Reject(_) | Self::Defer => None,
            Self::Run(body) | Self::Consume { body, .. } => Some(body),
        }
    }

    /// The body, and the `else` of a `move` rule.
    pub fn bodies(&self) -> Vec<&Body> {
        match self {
            Self::Reject(_) | Self::Defer => Vec::new(),
            Self::Run(body) => vec![body],
            Self::Consume { body, fallback } => vec![body, fallback],
        }
    }
}

impl Alternative {
    pub fn is_wildcard(&self) -> bool {
        self.event.is_none() && !self.tests_data()
    }

    pub fn tests_data(&self) -> bool {
        self.values != Values::Any
    }
}
