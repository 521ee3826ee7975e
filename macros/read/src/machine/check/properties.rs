//! `#[verify(..)]`, on the graph with every guard taken as possibly true.

use std::fmt::Write;

use super::reachable::{knows_edges_of, lacks_rules};
use crate::machine::analysis::moves::Moves;
use crate::machine::analysis::search::{Digraph, Path};
use crate::machine::analysis::{Analysis, Edge, EdgeKind};
use crate::machine::model::{Claim, Machine};
use crate::shared::errors::Errors;

pub fn all_hold(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    let is_known =
        |(index, state)| knows_edges_of(machine, state) && !lacks_rules(machine, analysis, index);
    if machine.properties.is_empty() || !machine.states.iter().enumerate().all(is_known) {
        return;
    }
    let mut edges = analysis.edges.clone();
    edges.retain(|edge| edge.kind != EdgeKind::Stay);
    let graph = Digraph::new(machine.states.len(), edges.iter().map(Edge::ends).collect());
    let starts = machine.starts();
    for property in &machine.properties {
        let goal = &property.subject;
        let (counterexample, fix) = match &property.claim {
            Claim::OnlyAfter(gate) => {
                (graph.path_avoiding(&starts, goal, gate), "change a rule on this path")
            }
            Claim::NeverAfter(cause) => {
                (graph.path_through(&starts, goal, cause), "change a rule on this path")
            }
            Claim::AlwaysReachable => (
                graph.path_to_trap(&starts, goal),
                "no path leads there from the last state, so add a rule to it",
            ),
        };
        if let Some(path) = counterexample {
            let claim = &property.tokens;
            let fix = match &property.claim {
                Claim::OnlyAfter(_) if path.edges.is_empty() => {
                    "the machine can start in that state, so change the property or where it starts"
                }
                _ => fix,
            };
            errors.on(
                claim,
                format!("`{claim}` does not hold: {}; {fix}", describe(machine, &edges, &path)),
            );
        } else if matches!(property.claim, Claim::AlwaysReachable)
            && let Some(state) = trap_of_follow_ups(machine, analysis, goal)
        {
            let claim = &property.tokens;
            let state = &machine.states[state].ident;
            errors.on(claim, format!("`{claim}` does not hold: each path from `{state}` needs an event in a state that `.then(..)` leaves at once; add a rule that leads there"));
        }
    }
}

/// A state whose paths to the goal cannot be taken, though each of their edges can.
fn trap_of_follow_ups(machine: &Machine, analysis: &Analysis<'_>, goal: &[bool]) -> Option<usize> {
    let moves = machine.has_follow_ups().then(|| Moves::of(machine, analysis))?;
    let escapes = moves.graph(|_| true).reversed().reachable_from(&moves.nodes_in(goal));
    (0..machine.states.len()).find(|&state| moves.is_reached[state] && !escapes[state])
}

fn describe(machine: &Machine, edges: &[Edge<'_>], path: &Path) -> String {
    let mut text = machine.states[path.start].ident.to_string();
    if path.start != machine.initial {
        text.push_str(" (external)");
    }
    for edge in path.edges.iter().map(|&edge| &edges[edge]) {
        let failed = if edge.kind == EdgeKind::Else { " / else" } else { "" };
        let _ = write!(text, " -{}{failed}-> {}", edge.event, machine.states[edge.to].ident);
    }
    text
}
