//! Every state has a way in, and a way out unless it is terminal.

use super::attributes;
use super::useful::DeadRules;
use crate::machine::analysis::search::Digraph;
use crate::machine::analysis::{Analysis, Edge, EdgeKind};
use crate::machine::model::{Body, Ending, Iter, Machine, Origin, Rule, State};
use crate::shared::errors::Errors;

/// Those of the `rules`, and of all that runs in the state without an event.
fn bodies<'m>(machine: &'m Machine, state: &'m State, rules: Iter<'m, &'m Rule>) -> Vec<&'m Body> {
    let mut bodies = Vec::new();
    for rule in rules.chain(&state.then) {
        bodies.append(&mut rule.action.bodies());
    }
    for timer in machine.timer_rules_of(state) {
        bodies.append(&mut timer.bodies());
    }
    bodies.extend(&state.done);
    bodies
}

/// Whether every edge that the user meant this state to have is known.
pub fn knows_edges_of(machine: &Machine, state: &State) -> bool {
    machine.knows_rules_of(state)
        && !lacks_targets(machine, state)
        && bodies(machine, state, machine.every_rule_of(state)).iter().all(|body| !body.has_errors)
        && machine.alternatives_of(state).all(|alternative| !alternative.is_guess)
}

/// Whether a state of a status enum should have a `to`, and has none.
pub fn lacks_targets(machine: &Machine, state: &State) -> bool {
    state.is_status
        && !state.is_terminal()
        && machine.knows_rules_of(state)
        && machine.every_rule_of(state).next().is_none()
}

/// Whether the state has been told that it has no rules.
pub fn lacks_rules(machine: &Machine, analysis: &Analysis<'_>, index: usize) -> bool {
    let state = &machine.states[index];
    let decision = &analysis.decisions[index];
    let is_undecided = machine.events.origin != Origin::UserType && !decision.undecided.is_empty();
    !state.refuses_the_rest()
        && state.rules.list.is_empty()
        && (is_undecided
            || (decision.live.is_empty()
                && state.then.is_empty()
                && machine.timer_rules_of(state).is_empty()))
}

pub fn terminal_states_are_never_left(machine: &Machine, errors: &mut Errors) {
    for state in machine.states.iter().filter(|state| state.is_terminal()) {
        let bodies = bodies(machine, state, Box::new(state.rules.list.iter()));
        let first = bodies
            .iter()
            .find_map(|body| body.endings.iter().find_map(|ending| ending.target.as_ref()));
        if let Some(target) = first {
            let fix = match state.then.is_empty() {
                _ if state.is_status => "remove its `to`",
                true => "write `stay`",
                false => "remove its `then`",
            };
            errors.at(
                target.span,
                format!(
                    "state `{}` is terminal, so it cannot be left; {fix}, or remove `terminal`",
                    state.ident
                ),
            );
        }
    }
}

pub fn other_states_can_be_left(
    machine: &Machine,
    analysis: &Analysis<'_>,
    dead: &DeadRules,
    errors: &mut Errors,
) {
    let mut can_be_left = vec![false; machine.states.len()];
    for edge in analysis.written_edges() {
        can_be_left[edge.from] |= edge.kind != EdgeKind::Stay
            && (edge.to != edge.from || needs_to_reenter(machine, &machine.states[edge.from]));
    }
    for (index, state) in machine.states.iter().enumerate() {
        if can_be_left[index] || state.is_terminal() {
            continue;
        }
        let is_undecided = machine.events.origin != Origin::UserType
            && !analysis.decisions[index].undecided.is_empty();
        let has_other_error = is_undecided
            || lacks_rules(machine, analysis, index)
            || machine.every_rule_of(state).any(|rule| dead.contains(rule));
        if !knows_edges_of(machine, state) || has_other_error {
            continue;
        }
        if let Some(error) = attributes::for_a_way_out(state) {
            errors.push(error);
        } else {
            let fix = if state.is_status {
                "add another state to its `to`"
            } else {
                "add a rule that leads to another state"
            };
            errors.on(
                &state.ident,
                format!(
                    "state `{}` can never be left; {fix}, or mark it `#[state(terminal)]`",
                    state.ident
                ),
            );
        }
    }
}

/// A loop back to the state is a way out only where `terminal` and `stay` could not say the same.
fn needs_to_reenter(machine: &Machine, state: &State) -> bool {
    machine.states.len() == 1
        || state.hooks.enter.is_some()
        || state.hooks.exit.is_some()
        || !state.timers.is_empty()
        || state.has_children()
}

pub fn every_state_is_reached(
    machine: &Machine,
    analysis: &Analysis<'_>,
    dead: &DeadRules,
    errors: &mut Errors,
) {
    let mut edges: Vec<_> = analysis.written_edges().iter().map(Edge::ends).collect();
    for (index, state) in machine.states.iter().enumerate() {
        let meant = machine.every_rule_of(state).filter(|rule| dead.contains(rule));
        for body in bodies(machine, state, Box::new(meant)) {
            for target in body.endings.iter().filter_map(Ending::state) {
                edges.push((index, target));
            }
        }
    }
    let graph = Digraph::new(machine.states.len(), edges);
    let starts = machine.starts();
    let reached = graph.reachable_from(&starts);
    // A faulty state may be the missing way in, or may have lost its `initial` or `external`.
    let is_uncertain = |(index, state): (usize, &State)| {
        state.rules.has_errors
            || (reached[index]
                && (!knows_edges_of(machine, state) || lacks_rules(machine, analysis, index)))
    };
    if !reached.contains(&false) || machine.states.iter().enumerate().any(is_uncertain) {
        return;
    }
    for root in graph.unreachable_roots(&starts) {
        if let Some(error) = attributes::for_a_way_in(&machine.states[root]) {
            errors.push(error);
            continue;
        }
        let name = &machine.states[root].ident;
        let initial = &machine.states[machine.initial].ident;
        // Without `initial`, the first variant is the start, though the user may have meant another.
        let mark = if !graph.reachable_from(&[root]).contains(&false) {
            "`#[state(initial)]` if the machine starts there, or `#[state(external)]` if the program also builds it"
        } else {
            "`#[state(external)]` if the program builds it"
        };
        let fix = if machine.is_status() {
            "add it to another state's `to`"
        } else {
            "add a rule that leads to it"
        };
        errors.on(
            name,
            format!("state `{name}` cannot be reached from `{initial}`; {fix}, or mark it {mark}"),
        );
    }
}
