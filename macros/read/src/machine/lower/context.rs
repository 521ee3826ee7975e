//! What the user's code is resolved against. The steps are methods, in the files named for them.

use syn::Ident;

use super::names::Names;
use crate::machine::lower::hints::Hints;
use crate::machine::model::{Events, State};
use crate::machine::syntax::{Conditions, Options};
use crate::shared::errors::Errors;
use crate::shared::interner::Interner;

pub struct Lowering<'a> {
    pub ident: &'a Ident,
    pub options: &'a Options,
    pub states: &'a [State],
    pub names: &'a Names,
    pub events: &'a Events,
    pub conditions: &'a mut Conditions,
    pub errors: &'a mut Errors,
    pub hints: &'a mut Hints,
    /// For each name of a field, the first state that has it.
    pub field_owners: Interner<usize>,
    /// Whether the code at hand stands on the enum or on a group.
    pub is_inherited: bool,
    pub trigger: Trigger,
    pub rule_count: usize,
    pub timer_count: u32,
}

/// What makes the rule at hand run.
#[derive(Clone, Copy, PartialEq)]
pub enum Trigger {
    Event,
    Then,
    Timer,
}

impl Lowering<'_> {
    pub fn is_then(&self) -> bool {
        self.trigger == Trigger::Then
    }
}
