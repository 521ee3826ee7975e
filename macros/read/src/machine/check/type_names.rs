//! The types that `typestate` adds need names of their own.

use crate::machine::analysis::Analysis;
use crate::machine::model::{Machine, State};
use crate::shared::errors::Errors;
use crate::shared::interner::Interner;

pub fn all_differ(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    let Some(typestate) = &machine.typestate else { return };
    let mut types = Vec::new();
    for (index, State { ident, .. }) in machine.states.iter().enumerate() {
        types.push((machine.struct_name(index), ident, format!("the struct of state `{ident}`")));
    }
    for step in analysis.typed_steps.iter().filter(|step| step.ends.len() != 1) {
        let state = &machine.states[step.from].ident;
        let event = &machine.events.list[step.event].ident;
        let what = format!("the enum of the states that `{event}` leads to from `{state}`");
        types.push((machine.outcome_name(step.from, step.event), state, what));
    }
    let mut owners = Interner::<String>::default();
    for (ident, state, what) in types {
        let name = ident.to_string();
        let neighbour = typestate.neighbours.iter().find(|neighbour| neighbour.name == name);
        let (other, fix) = match (neighbour, owners.get(&name)) {
            (Some(neighbour), _) => (neighbour.description, neighbour.fix),
            // A state that is declared twice has its error already.
            (None, Some(first)) if *first == what => continue,
            (None, Some(first)) => (&**first, "rename one of these states or events"),
            (None, None) => {
                owners.intern(name, what);
                continue;
            }
        };
        errors.on(
            state,
            format!("`typestate` would call {what} `{name}`, which is also {other}; {fix}"),
        );
    }
}
