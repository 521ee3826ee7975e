//! `after` and `every`.

use proc_macro2::Span;
use syn::{Expr, Ident};

use super::body::Body;
use super::rules::Action;

pub struct Timer {
    /// Counts the machine's timers from zero.
    pub id: u32,
    /// Where `after` or `every` stands.
    pub key: Span,
    pub duration: Expr,
    /// As written.
    pub duration_text: String,
    pub repeats: bool,
    pub effect: TimerEffect,
}

pub enum TimerEffect {
    /// `#[state(after(..) => Event)]`
    Event {
        value: Box<Expr>,
        text: String,
        /// Which event that is, if it can be told, and its name as written.
        named: Option<(usize, Ident)>,
    },
    /// `#[on(after(..) => BODY)]`, and what its edges are called.
    Rule { action: Box<Action>, label: String },
}

impl Timer {
    pub fn word(&self) -> &'static str {
        if self.repeats { "every" } else { "after" }
    }

    pub fn named_event(&self) -> Option<&(usize, Ident)> {
        match &self.effect {
            TimerEffect::Event { named, .. } => named.as_ref(),
            TimerEffect::Rule { .. } => None,
        }
    }

    pub fn action(&self) -> Option<&Action> {
        match &self.effect {
            TimerEffect::Event { .. } => None,
            TimerEffect::Rule { action, .. } => Some(action),
        }
    }

    pub fn bodies(&self) -> Vec<&Body> {
        self.action().map(Action::bodies).unwrap_or_default()
    }

    /// Whether `scheduled_event` can give it.
    pub fn sends_one_event(&self) -> bool {
        !self.repeats && self.action().is_none()
    }
}
