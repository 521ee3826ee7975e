//! For `typestate`: which events each state can accept, and where each such step can end.

use super::outcomes::{ends_of, may_refuse, takes_all};
use super::{Decision, Live, Trusted, TypedStep};
use crate::machine::model::{Machine, bindings};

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
            steps.extend(step(machine, decisions, (from, event), live, is_unknown, trusted));
        }
    }
    steps
}

fn step<'m>(
    machine: &Machine,
    decisions: &[Decision<'m>],
    (from, event): (usize, usize),
    live: &[&Live<'m>],
    is_unknown: bool,
    trusted: &mut Trusted,
) -> Option<TypedStep<'m>> {
    let state = &machine.states[from];
    // The derive cannot see a child's rules, so it may accept or defer any event.
    let has_children = state.has_children();
    let bodies = live.iter().filter(|live| {
        live.has_edges || live.rule.action.bodies().iter().all(|body| body.endings.is_empty())
    });
    let bodies: Vec<_> = bodies.filter_map(|live| live.rule.action.body()).collect();
    if bodies.is_empty() && !has_children && !is_unknown {
        return None;
    }
    let may_refuse = has_children || may_refuse(machine, state, live, trusted);
    Some(TypedStep {
        from,
        event,
        ends: ends_of(machine, decisions, from, &bodies),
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
