//! Every state has a way in, and a way out unless it is terminal.

use super::attributes;
use super::useful::DeadRules;
use crate::machine::analysis::{Analysis, EdgeKind};
use crate::machine::model::{Action, Body, Machine, Origin, Rule, State, Timer};
use crate::machine::search::Digraph;
use crate::shared::errors::Errors;

/// Those of the `rules`, and of all that runs in the state without an event.
fn bodies<'m>(
    machine: &'m Machine,
    state: &'m State,
    rules: impl Iterator<Item = &'m Rule>,
) -> impl Iterator<Item = &'m Body> {
    let actions = rules.chain(&state.then).map(|rule| &rule.action);
    let timed = machine.timer_rules_of(state).filter_map(Timer::action);
    actions.chain(timed).flat_map(Action::bodies).chain(&state.done)
}

/// Whether every edge that the user meant this state to have is known.
pub fn knows_edges_of(machine: &Machine, state: &State) -> bool {
    machine.knows_rules_of(state)
        && bodies(machine, state, machine.every_rule_of(state)).all(|body| !body.has_errors)
        && machine
            .every_rule_of(state)
            .flat_map(|rule| &rule.alternatives)
            .all(|alternative| !alternative.is_guess)
}

/// Whether the state has been told that it has no rules.
pub fn lacks_rules(machine: &Machine, analysis: &Analysis<'_>, index: usize) -> bool {
    let (state, decision) = (&machine.states[index], &analysis.decisions[index]);
    let is_undecided = machine.events.origin != Origin::UserType && !decision.undecided.is_empty();
    !state.refuses_the_rest()
        && state.rules.list.is_empty()
        && (is_undecided
            || (decision.live.is_empty()
                && state.then.is_empty()
                && machine.timer_rules_of(state).next().is_none()))
}

pub fn terminal_states_are_never_left(machine: &Machine, errors: &mut Errors) {
    for state in machine.states.iter().filter(|state| state.is_terminal()) {
        let endings =
            bodies(machine, state, state.rules.list.iter()).flat_map(|body| &body.endings);
        if let Some(target) = endings.filter_map(|ending| ending.target.as_ref()).next() {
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
    for edge in
        analysis.edges.iter().chain(&analysis.dead_edges).filter(|edge| edge.kind != EdgeKind::Stay)
    {
        can_be_left[edge.from] |=
            edge.to != edge.from || needs_to_reenter(machine, &machine.states[edge.from]);
    }
    for (index, state) in machine
        .states
        .iter()
        .enumerate()
        .filter(|(index, state)| !can_be_left[*index] && !state.is_terminal())
    {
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
        || state.children().next().is_some()
}

pub fn every_state_is_reached(
    machine: &Machine,
    analysis: &Analysis<'_>,
    dead: &DeadRules,
    errors: &mut Errors,
) {
    let written = analysis.edges.iter().chain(&analysis.dead_edges);
    let mut edges: Vec<_> = written.map(|edge| (0, edge.from, edge.to)).collect();
    for (index, state) in machine.states.iter().enumerate() {
        let meant =
            bodies(machine, state, machine.every_rule_of(state).filter(|rule| dead.contains(rule)));
        edges.extend(meant.flat_map(Body::targets).flatten().map(|target| (0, index, target)));
    }
    let (graph, starts) = (Digraph::new(machine.states.len(), edges), machine.starts());
    let mut reached = vec![false; machine.states.len()];
    graph.flood(starts.iter().copied(), &mut reached);
    // A faulty state may be the missing way in, or may have lost its `initial` or `external`.
    let is_uncertain = |(index, state): (usize, &State)| {
        state.rules.has_errors
            || (reached[index]
                && (!knows_edges_of(machine, state) || lacks_rules(machine, analysis, index)))
    };
    if reached.iter().all(|&is_reached| is_reached)
        || machine.states.iter().enumerate().any(is_uncertain)
    {
        return;
    }
    for root in graph.unreachable_roots(&starts) {
        if let Some(error) = attributes::for_a_way_in(&machine.states[root]) {
            errors.push(error);
            continue;
        }
        let (name, initial) = (&machine.states[root].ident, &machine.states[machine.initial].ident);
        // Without `initial`, the first variant is the start, though the user may have meant another.
        let mut from_root = vec![false; machine.states.len()];
        graph.flood([root], &mut from_root);
        let mark = match from_root.iter().all(|&is_reached| is_reached) {
            true => {
                "`#[state(initial)]` if the machine starts there, or `#[state(external)]` if the program also builds it"
            }
            false => "`#[state(external)]` if the program builds it",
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
