//! What every part of the expansion works from. The parts are its methods, in the files named for them.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::analysis::Analysis;
use super::event_names::{self, Name};
use super::model::{Action, Machine, State};
use super::types::Types;
use crate::shared::interner::Interner;
use crate::text::generate::{self, Lookup};
use crate::text::model::TextEnum;

pub struct Generator<'a> {
    pub machine: &'a Machine,
    pub analysis: &'a Analysis<'a>,
    pub types: Types,
    pub effects: Effects,
    /// The events that `explain` can name.
    pub names: Interner<Name>,
    /// The editor reports a mistake once for each copy of the code, so it is given one.
    pub is_in_editor: bool,
    /// A variant without fields, to stand in for a state while its fields move.
    pub placeholder: Option<&'a Ident>,
}

impl<'a> Generator<'a> {
    pub fn new(machine: &'a Machine, analysis: &'a Analysis<'a>, is_in_editor: bool) -> Self {
        let unit = machine.states.iter().find(|state| state.fields.is_empty());
        Self {
            machine,
            analysis,
            types: Types::new(machine),
            effects: Effects::of(machine),
            names: event_names::all(machine),
            is_in_editor,
            placeholder: unit.map(|state| &state.ident),
        }
    }

    /// A call of a private function that runs the user's code, awaited if the machine is `async`.
    pub fn call(&self, function: &str, arguments: TokenStream) -> TokenStream {
        let Types { turbofish, wait, .. } = &self.types;
        let function = format_ident!("{function}");
        quote!(Self::#function #turbofish(#arguments) #wait)
    }

    /// The body of a method that a fallback has too, but cannot run.
    pub fn body(&self, code: TokenStream) -> TokenStream {
        if self.machine.is_fallback { quote!(__rt::unreachable!()) } else { code }
    }

    /// The result of such a method, if the rules decide what it is.
    pub fn result(&self, arrow_and_type: TokenStream) -> TokenStream {
        if self.machine.is_fallback { quote!(-> __Unknown) } else { arrow_and_type }
    }

    pub fn text_impls(&self, text: &TextEnum, lookup: &Lookup) -> TokenStream {
        let impls = if self.machine.is_fallback { generate::fallback } else { generate::impls };
        impls(text, lookup)
    }
}

/// Which of the functions a machine needs.
pub struct Effects {
    pub exits_state: bool,
    pub exits_groups: bool,
    pub enters: bool,
    pub has_done: bool,
    pub has_children: bool,
    /// Whether a rule of the machine's own defers, and whether a nested machine's may.
    pub defers: bool,
    pub may_defer: bool,
    pub has_then: bool,
    pub has_follow_ups: bool,
    /// Whether any timer may run, in a nested machine too.
    pub has_slots: bool,
    pub times_groups: bool,
    /// Whether a timer has a body, or one of a nested machine may.
    pub has_timer_rules: bool,
}

impl Effects {
    pub fn of(machine: &Machine) -> Self {
        let has_children = machine.states.iter().any(State::has_children);
        let timers = machine.all_timers();
        let defers = machine.every_rule().any(|rule| matches!(rule.action, Action::Defer));
        Self {
            defers,
            may_defer: defers || has_children,
            has_then: machine.has_then(),
            has_follow_ups: machine.has_follow_ups(),
            exits_state: has_children
                || machine.states.iter().any(|state| state.hooks.exit.is_some()),
            exits_groups: machine.groups.iter().any(|group| group.hooks.exit.is_some()),
            enters: machine.has_entry_hooks() || machine.observer.is_some(),
            has_children,
            has_slots: has_children || !timers.is_empty(),
            has_timer_rules: has_children || timers.iter().any(|timer| timer.action().is_some()),
            times_groups: machine.groups.iter().any(|group| !group.timers.is_empty()),
            has_done: machine.states.iter().any(|state| state.done.is_some()),
        }
    }

    pub fn any(&self) -> bool {
        self.exits_state || self.exits_groups || self.enters
    }
}
