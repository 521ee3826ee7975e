//! For `typestate`: which events each state can accept, and where each such step can end.

use super::decisions::values_of;
use super::{Decision, Live, Trusted, TypedStep, cover};
use crate::machine::model::{Machine, State, Values, bindings};

pub fn all<'m>(
    machine: &'m Machine,
    decisions: &[Decision<'m>],
    trusted: &mut Trusted,
) -> Vec<TypedStep<'m>> {
    if machine.typestate.is_none() || machine.events.generated.is_none() {
        return Vec::new();
    }
    let mut steps = Vec::new();
    for (from, decision) in decisions.iter().enumerate() {
        let mut by_event = vec![Vec::new(); machine.events.list.len()];
        for live in &decision.live {
            live.events.iter().for_each(|&event| by_event[event].push(live));
        }
        let has_errors = !machine.knows_rules_of(&machine.states[from]);
        for (event, live) in by_event.iter().enumerate() {
            // A mistake must not also cost its callers their method.
            let is_unknown = has_errors
                || (decision.undecided.contains(&event)
                    && !machine.states[from].refuses_the_rest());
            steps.extend(step(machine, from, event, live, is_unknown, trusted));
        }
    }
    steps
}

fn step<'m>(
    machine: &Machine,
    from: usize,
    event: usize,
    live: &[&Live<'m>],
    is_unknown: bool,
    trusted: &mut Trusted,
) -> Option<TypedStep<'m>> {
    let state = &machine.states[from];
    // The derive cannot see a child's rules, so it may accept or defer any event.
    let has_children = state.children().next().is_some();
    let bodies = live.iter().filter(|live| {
        live.has_edges || live.rule.action.bodies().all(|body| body.endings.is_empty())
    });
    let bodies: Vec<_> = bodies.filter_map(|live| live.rule.action.bodies().next()).collect();
    if bodies.is_empty() && !has_children && !is_unknown {
        return None;
    }
    let may_refuse = has_children || may_refuse(machine, state, live, trusted);
    let reached = bodies.iter().flat_map(|body| body.targets()).map(|to| to.unwrap_or(from));
    Some(TypedStep {
        from,
        event,
        ends: resting_places(machine, reached.chain(has_children.then_some(from)).collect()),
        may_refuse,
        binds_event: live.iter().any(|live| binds_event(live)),
        only_rule: live
            .first()
            .filter(|live| takes_all(live) && !binds_event(live))
            .map(|live| (live.rule, live.alternative)),
    })
}

fn binds_event(Live { rule, alternative, .. }: &Live<'_>) -> bool {
    let fields = alternative.event.map(|_| bindings(&mut alternative.pattern.clone()));
    let fields = fields.unwrap_or_default();
    bindings(&mut rule.pattern.clone()).iter().any(|name| !fields.contains(name))
}

fn takes_all(live: &Live<'_>) -> bool {
    live.rule.guard.is_none() && !live.alternative.tests_data()
}

/// Whether the rules that accept leave some value of the event to a refusal.
fn may_refuse(machine: &Machine, state: &State, live: &[&Live<'_>], trusted: &mut Trusted) -> bool {
    let accepting = live.iter().take_while(|live| live.rule.action.bodies().next().is_some());
    let has_refusal = accepting.clone().count() < live.len() || state.refuses_the_rest();
    if !has_refusal || accepting.clone().any(|live| takes_all(live)) {
        return false;
    }
    let sure =
        accepting.filter(|live| live.rule.guard.is_none() && live.alternative.event.is_some());
    let mut assumed = Vec::new();
    let values: Vec<_> =
        sure.map(|live| values_of(machine, live.alternative, &mut assumed)).collect();
    let is_covered = cover::covers(&Vec::from_iter(&values), &Values::Any);
    if is_covered {
        trusted.append(&mut assumed);
    }
    !is_covered
}

/// Where a machine in one of these states may be after `done` and the `then` rules, in source order.
fn resting_places(machine: &Machine, mut open: Vec<usize>) -> Vec<usize> {
    let mut is_reached = vec![false; machine.states.len()];
    while let Some(at) = open.pop() {
        if !std::mem::replace(&mut is_reached[at], true) {
            let state = &machine.states[at];
            let then = state.then.iter().filter_map(|rule| rule.action.bodies().next());
            for body in then.chain(&state.done) {
                open.extend(body.targets().into_iter().flatten());
            }
        }
    }
    (0..is_reached.len())
        .filter(|&at| is_reached[at] && !machine.states[at].is_passed_through())
        .collect()
}
