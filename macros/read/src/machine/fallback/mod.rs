//! What is generated for a machine with errors: the same items, so that its users compile, and none
//! of its code.

mod imports;

pub use imports::uses;
use quote::quote;
use syn::Type;

use super::analysis::{Analysis, TypedStep};
use super::model::{Hooks, Machine, Origin, Rules};

/// Leaves a machine whose states are all terminal, and run nothing.
pub fn strip(machine: &mut Machine) {
    machine.is_fallback = true;
    // The mistake may be a missing key, which the callers already rely on.
    let unknown = || Type::Verbatim(quote!(__Unknown));
    machine.signature.error.get_or_insert_with(unknown);
    // With an output, `scan` takes one more argument.
    if machine.scan.is_none() {
        machine.signature.output.get_or_insert_with(unknown);
    }
    if machine.events.origin == Origin::Inferred {
        machine.signature.event = unknown();
    }
    (machine.rules, machine.observer, machine.properties) = (Rules::default(), None, Vec::new());
    (machine.timers, machine.event_hook, machine.rejection) = (Vec::new(), None, None);
    for group in &mut machine.groups {
        (group.rules, group.hooks, group.timers) = (Rules::default(), Hooks::default(), Vec::new());
    }
    for state in &mut machine.states {
        *state = state.without_code();
        state.flags.terminal = Some(state.ident.span());
        state.fields.iter_mut().for_each(|field| field.is_nested = false);
    }
}

/// The typed methods that the machine had before it was stripped.
pub fn typed_steps(analysis: Analysis<'_>) -> Vec<TypedStep<'static>> {
    let steps = analysis.typed_steps.into_iter();
    let without_rule = |TypedStep { from, event, ends, may_refuse, binds_event, .. }| TypedStep {
        from,
        event,
        ends,
        may_refuse,
        binds_event,
        only_rule: None,
    };
    steps.map(without_rule).collect()
}
