//! The rules without an event can each fire, and come to an end.

use crate::machine::analysis::search::{Digraph, indices};
use crate::machine::analysis::{Analysis, Edge, EdgeKind};
use crate::machine::model::{Machine, Rule};
use crate::shared::errors::Errors;
use crate::shared::names::{list, unraw};

pub fn every_rule_can_fire(machine: &Machine, errors: &mut Errors) {
    for state in &machine.states {
        for rule in state.then.iter().skip_while(|rule| rule.guard.is_some()).skip(1) {
            errors.on(&rule.pattern, "this rule can never fire, because an earlier `then` has no guard; move this one before it, or remove it");
        }
    }
}

/// A state that is passed through has to lead to one where the machine may rest.
pub fn every_circle_can_end(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    let states = &machine.states;
    if !machine.is_complete || !machine.has_then() {
        return;
    }
    let mut edges = analysis.written_edges();
    edges.retain(|edge| matches!(edge.kind, EdgeKind::Then | EdgeKind::Done));
    let graph = Digraph::new(states.len(), edges.iter().map(Edge::ends).collect());
    let may_rest = |&index: &usize| {
        let state = &states[index];
        let never_ends =
            |rule: &Rule| rule.action.bodies().iter().any(|body| body.endings.is_empty());
        !state.is_passed_through()
            || !super::reachable::knows_edges_of(machine, state)
            || state.then.iter().any(never_ends)
    };
    let rests: Vec<_> = (0..states.len()).filter(may_rest).collect();
    for root in graph.reversed().unreachable_roots(&rests) {
        let is_inside = graph.reachable_from(&[root]);
        let mut names = Vec::new();
        for state in indices(&is_inside) {
            names.push(unraw(&states[state].ident));
        }
        if let Some(rule) = states[root].then.iter().find(|rule| rule.guard.is_none()) {
            let names = list(&names, "and");
            errors.on(&rule.pattern, format!("the `then` rules of {names} go round for ever; give one a guard: `then if condition => State`"));
        }
    }
}
