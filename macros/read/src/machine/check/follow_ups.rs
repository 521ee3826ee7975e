//! The event of each `.then(..)` is accepted, so that `can_handle` stays exact, and the call can end.

use super::reachable::knows_edges_of;
use crate::machine::analysis::outcomes::{rules_for, takes_all};
use crate::machine::analysis::{Analysis, Handover};
use crate::machine::model::{Action, FollowUp, Machine};
use crate::shared::errors::Errors;
use crate::shared::names::{list, unraw};

pub fn all_are_accepted(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    let mut reported: Vec<&FollowUp> = Vec::new();
    for handover @ &Handover { follow_up, state, .. } in &analysis.handovers {
        if !knows_edges_of(machine, &machine.states[state])
            || reported.iter().any(|own| std::ptr::eq(*own, follow_up))
        {
            continue;
        }
        if let Some(message) = refusal(machine, handover) {
            errors.on(&follow_up.tokens, message);
            reported.push(follow_up);
        } else if let Some(circle) = endless_circle(machine, analysis, handover) {
            let mut names: Vec<_> =
                circle.iter().map(|(at, _)| unraw(&machine.states[*at].ident)).collect();
            names.dedup();
            errors.on(&follow_up.tokens, format!("{} would hand events on for ever; give a rule on the way a guard, or an ending without `.then(..)`", list(&names, "and")));
            reported.extend(circle.iter().map(|(_, own)| *own));
        }
    }
}

fn refusal(machine: &Machine, handover: &Handover<'_>) -> Option<String> {
    let refused = handover.refused?;
    let state = &machine.states[handover.state].ident;
    let FollowUp { variant, text, .. } = handover.follow_up;
    let event = machine.events.list.get(refused);
    Some(match (variant, event) {
        (Some(name), None) if machine.states.iter().any(|state| state.ident == *name) => {
            FollowUp::names_a_state(name)
        }
        (Some(name), _) => format!(
            "state `{state}` may refuse or defer `{name}`, after the step before it is taken; give that state a rule that accepts every `{name}`, or hand it on elsewhere"
        ),
        (None, Some(event)) => format!(
            "`{text}` may be any event, and state `{state}` may refuse or defer `{}`; build the event here by its variant's name",
            event.name
        ),
        (None, None) => format!(
            "`{text}` may be any event, and state `{state}` may refuse or defer some; build the event here by its variant's name, or have that state accept them all"
        ),
    })
}

/// The states that surely lead back to this handover, each with the event that it hands on.
fn endless_circle<'m>(
    machine: &Machine,
    analysis: &Analysis<'m>,
    handover: &Handover<'m>,
) -> Option<Vec<(usize, &'m FollowUp)>> {
    let mut at = handover.state;
    let mut follow_up = handover.follow_up;
    let mut circle = Vec::<(usize, &FollowUp)>::new();
    while !circle.iter().any(|&(state, own)| state == at && std::ptr::eq(own, follow_up)) {
        circle.push((at, follow_up));
        let (state, &[event]) = (&machine.states[at], &follow_up.events[..]) else { return None };
        let first = *rules_for(machine, &analysis.decisions[at], event).first()?;
        let Action::Run(body) = &first.rule.action else { return None };
        let is_sure =
            takes_all(first) && body.is_bare() && state.then.is_empty() && !state.has_children();
        let ending = body.endings.first().filter(|_| is_sure)?;
        (at, follow_up) = (ending.state().unwrap_or(at), ending.follow_up.as_ref()?);
    }
    (at == handover.state && std::ptr::eq(follow_up, handover.follow_up)).then_some(circle)
}
