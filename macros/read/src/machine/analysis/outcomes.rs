//! What can come of an event in a state: whether it is refused, and where the call can end.

use super::decisions::values_of;
use super::search::indices;
use super::{Decision, Handover, Live, Trusted, cover};
use crate::machine::model::{Body, Ending, Machine, State, Values};

pub fn takes_all(live: &Live<'_>) -> bool {
    live.rule.guard.is_none() && !live.alternative.tests_data()
}

/// Whether the rules that accept leave some value of the event to a refusal.
pub fn may_refuse(
    machine: &Machine,
    state: &State,
    live: &[&Live<'_>],
    trusted: &mut Trusted,
) -> bool {
    let first_refusal = live.iter().position(|live| live.rule.action.body().is_none());
    let accepting = &live[..first_refusal.unwrap_or(live.len())];
    let has_refusal = first_refusal.is_some() || state.refuses_the_rest();
    if !has_refusal || accepting.iter().any(|live| takes_all(live)) {
        return false;
    }
    let sure = accepting
        .iter()
        .filter(|live| live.rule.guard.is_none() && live.alternative.event.is_some());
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
            let then = state.then.iter().filter_map(|rule| rule.action.body());
            for body in then.chain(&state.done) {
                open.extend(body.endings.iter().filter_map(Ending::state));
            }
        }
    }
    let mut places = indices(&is_reached);
    places.retain(|&at| !machine.states[at].is_passed_through());
    places
}

/// Where a call can leave the machine if one of these bodies or a child takes its event, in source order.
pub fn ends_of(
    machine: &Machine,
    decisions: &[Decision<'_>],
    from: usize,
    bodies: &[&Body],
) -> Vec<usize> {
    let mut ends = Vec::new();
    let mut handed = Vec::new();
    let mut steps = vec![(from, bodies.to_vec())];
    while let Some((from, bodies)) = steps.pop() {
        if machine.states[from].has_children() {
            ends.push(from);
        }
        for ending in bodies.iter().flat_map(|body| &body.endings) {
            let to = ending.state().unwrap_or(from);
            let Some(follow_up) = &ending.follow_up else {
                ends.push(to);
                continue;
            };
            for state in resting_places(machine, vec![to]) {
                for &event in &follow_up.events {
                    if !handed.contains(&(state, event)) {
                        handed.push((state, event));
                        let live = rules_for(machine, &decisions[state], event);
                        let bodies = live.iter().filter_map(|own| own.rule.action.body());
                        steps.push((state, bodies.collect()));
                    }
                }
            }
        }
    }
    resting_places(machine, ends)
}

pub fn handovers<'m>(
    machine: &'m Machine,
    decisions: &[Decision<'m>],
    trusted: &mut Trusted,
) -> Vec<Handover<'m>> {
    let mut handovers = Vec::new();
    if !machine.has_follow_ups() {
        return handovers;
    }
    for (from, decision) in decisions.iter().enumerate() {
        let mut bodies = Vec::new();
        for live in &decision.live {
            bodies.append(&mut live.rule.action.bodies());
        }
        for timer in machine.timer_rules_of(&machine.states[from]) {
            bodies.append(&mut timer.bodies());
        }
        for ending in bodies.iter().flat_map(|body| &body.endings) {
            let Some(follow_up) = &ending.follow_up else { continue };
            for state in resting_places(machine, vec![ending.state().unwrap_or(from)]) {
                let refused = follow_up.events.iter().copied().find(|&event| {
                    let live = rules_for(machine, &decisions[state], event);
                    may_refuse(machine, &machine.states[state], &live, trusted)
                });
                handovers.push(Handover { follow_up, state, refused });
            }
        }
    }
    handovers
}

/// The alternatives that may match an event, and those that refuse a constant, which may equal it.
pub fn rules_for<'a, 'm>(
    machine: &Machine,
    decision: &'a Decision<'m>,
    event: usize,
) -> Vec<&'a Live<'m>> {
    let events = &machine.events;
    let refuses_a_constant = |Live { rule, alternative, .. }: &Live<'_>| {
        rule.action.body().is_none()
            && matches!(alternative.pattern, syn::Pat::Path(_))
            && alternative.event.is_some_and(|own| events.may_be_constant(&events.list[own].name))
    };
    let live = decision.live.iter();
    live.filter(|live| live.events.contains(&event) || refuses_a_constant(live)).collect()
}
