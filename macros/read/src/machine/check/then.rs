//! The rules without an event can each fire, and come to an end.

use crate::machine::analysis::{Analysis, EdgeKind};
use crate::machine::model::Machine;
use crate::machine::search::Digraph;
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
    let edges = analysis.edges.iter().chain(&analysis.dead_edges);
    let edges = edges.filter(|edge| matches!(edge.kind, EdgeKind::Then | EdgeKind::Done));
    let edges: Vec<_> = edges.map(|edge| (0, edge.from, edge.to)).collect();
    let forwards = Digraph::new(states.len(), edges.iter().copied());
    let backwards = Digraph::new(states.len(), edges.iter().map(|&(_, from, to)| (0, to, from)));
    let may_rest = |&index: &usize| {
        let state = &states[index];
        let mut bodies = state.then.iter().flat_map(|rule| rule.action.bodies());
        !state.is_passed_through()
            || !super::reachable::knows_edges_of(machine, state)
            || bodies.any(|body| body.endings.is_empty())
    };
    let rests: Vec<_> = (0..states.len()).filter(may_rest).collect();
    for root in backwards.unreachable_roots(&rests) {
        let mut is_inside = vec![false; states.len()];
        forwards.flood([root], &mut is_inside);
        let circle = states.iter().zip(is_inside).filter(|(_, is_inside)| *is_inside);
        let names: Vec<_> = circle.map(|(state, _)| unraw(&state.ident)).collect();
        if let Some(rule) = states[root].then.iter().find(|rule| rule.guard.is_none()) {
            let names = list(&names, "and");
            errors.on(&rule.pattern, format!("the `then` rules of {names} go round for ever; give one a guard: `then if condition => State`"));
        }
    }
}
