//! Every state says what it does with every event. For the user's own event type, and for patterns
//! that look inside an event, rustc finishes the check: see `checks::exhaustive`.

use super::reachable::lacks_targets;
use super::{attributes, spelling};
use crate::machine::analysis::Analysis;
use crate::machine::model::{Machine, Origin, State};
use crate::shared::errors::Errors;
use crate::shared::names::list;

pub fn every_event_is_decided(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    let is_checked = |state: &State| !state.refuses_the_rest() && machine.knows_rules_of(state);
    let states = machine.states.iter().zip(&analysis.decisions);
    let mut undecided: Vec<Vec<usize>> = states
        .map(|(state, decision)| {
            let is_ours = is_checked(state) && machine.events.origin != Origin::UserType;
            if is_ours { decision.undecided.clone() } else { Vec::new() }
        })
        .collect();
    if machine.events.origin == Origin::Inferred {
        let uses = spelling::count_uses(machine);
        // An event that only a faulty rule names may be none.
        undecided.iter_mut().for_each(|events| events.retain(|&event| uses[event] > 0));
        let reported = spelling::report_typos(machine, &uses, &mut undecided, errors);
        spelling::warn_of_typos(machine, &uses, &reported, &mut undecided, errors);
    }
    for (index, state) in machine.states.iter().enumerate().filter(|(_, state)| is_checked(state)) {
        let has_no_rules = machine.every_rule_of(state).next().is_none();
        if !undecided[index].is_empty()
            || (has_no_rules && (!machine.moves_by_itself(state) || machine.events.columns() > 0))
        {
            let error = attributes::for_a_way_out(state).unwrap_or_else(|| {
                syn::Error::new(state.ident.span(), advice(machine, state, &undecided[index]))
            });
            errors.push(error);
        }
    }
}

pub fn every_status_has_targets(machine: &Machine, errors: &mut Errors) {
    for state in machine.states.iter().filter(|state| lacks_targets(machine, state)) {
        let name = &state.ident;
        let message = format!(
            "state `{name}` has no `to`; add `#[state(to = ..)]` with the states that can follow it, or mark it `#[state(terminal)]`"
        );
        errors.push(
            attributes::for_a_way_out(state).unwrap_or(syn::Error::new(name.span(), message)),
        );
    }
}

fn advice(machine: &Machine, state: &State, undecided: &[usize]) -> String {
    let name = &state.ident;
    let mut events = Vec::new();
    let mut patterns = Vec::new();
    for &event in undecided {
        let event = &machine.events.list[event];
        events.push(&event.ident);
        patterns.push(event.style.pattern(&event.ident));
    }
    let names = list(&events, "and");
    if state.has_children() {
        let which = if events.is_empty() { String::new() } else { format!(" for {names}") };
        return format!(
            "state `{name}` has no rule{which} when its nested machine refuses; add one, or end with `_ => reject`"
        );
    }
    if state.rules.list.is_empty() && state.timers.iter().all(|timer| timer.action().is_none()) {
        let which = if events.is_empty() { "rules".into() } else { format!("rule for {names}") };
        return format!(
            "state `{name}` has no {which}; add `#[on(..)]`, or mark it `#[state(terminal)]`"
        );
    }
    if events.is_empty() {
        return format!(
            "state `{name}` has no rule for any event; add one, or end with `_ => reject`"
        );
    }
    let pattern = if patterns.len() > 4 { "_".to_owned() } else { patterns.join(" | ") };
    let is_guarded = machine
        .alternatives_of(state)
        .any(|alternative| alternative.event.is_none_or(|event| undecided.contains(&event)));
    let when = if is_guarded { " when no guard holds" } else { "" };
    format!(
        "state `{name}` has no rule for {names}{when}; add `{pattern} => ..` with a state, `stay` or `reject`"
    )
}
