//! The types that `typestate` adds need names of their own.

use crate::machine::analysis::Analysis;
use crate::machine::model::Machine;
use crate::shared::errors::Errors;
use crate::shared::numbering::Numbering;

pub fn all_differ(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    let Some(typestate) = &machine.typestate else { return };
    let structs = machine.states.iter().enumerate().map(|(index, state)| {
        (machine.struct_name(index), &state.ident, format!("the struct of state `{}`", state.ident))
    });
    let outcomes = analysis.typed_steps.iter().filter(|step| step.ends.len() != 1).map(|step| {
        let (state, event) =
            (&machine.states[step.from].ident, &machine.events.list[step.event].ident);
        let what = format!("the enum of the states that `{event}` leads to from `{state}`");
        (machine.outcome_name(step.from, step.event), state, what)
    });
    let (mut numbering, mut owners) = (Numbering::default(), Vec::<String>::new());
    for (ident, state, what) in structs.chain(outcomes) {
        let name = ident.to_string();
        let neighbour = typestate.neighbours.iter().find(|neighbour| neighbour.name == name);
        let (other, fix) = match (neighbour, numbering.get(&name)) {
            (Some(neighbour), _) => (neighbour.description, neighbour.fix),
            // A state that is declared twice has its error already.
            (None, Some(first)) if owners[first] == what => continue,
            (None, Some(first)) => (&*owners[first], "rename one of these states or events"),
            (None, None) => {
                numbering.number(name);
                owners.push(what);
                continue;
            }
        };
        errors.on(
            state,
            format!("`typestate` would call {what} `{name}`, which is also {other}; {fix}"),
        );
    }
}
