//! What each state does with each event, and which edges can fire.

mod captions;
mod cover;
pub mod decisions;
pub mod moves;
pub mod outcomes;
pub mod search;
mod traps;
mod typed_steps;

pub(crate) use enumaton_model::analysis::*;

use super::model::Machine;

pub fn analyse(machine: &Machine) -> syn::Result<Analysis<'_>> {
    let mut analysis = decisions::of_states(machine)?;
    analysis.typed_steps = typed_steps::all(machine, &analysis.decisions, &mut analysis.trusted);
    analysis.handovers = outcomes::handovers(machine, &analysis.decisions, &mut analysis.trusted);
    analysis.traps = traps::all(machine, &analysis);
    analysis.captions = captions::all(machine, &analysis);
    Ok(analysis)
}
