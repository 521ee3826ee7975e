//! Warnings, for machines that are valid and seldom do what was meant.

use syn::{Expr, Ident};

use super::reachable::knows_edges_of;
use crate::machine::analysis::{Analysis, Decision};
use crate::machine::model::{Body, Machine, State, Timer};
use crate::shared::errors::Errors;
use crate::shared::walk::{Node, peel_expr, walk};

/// `after(..) => Timeout` with `Timeout => { retry(); stay }` retries once, and then waits for ever.
pub fn timers_that_stall(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    for (state, decision) in machine.states.iter().zip(&analysis.decisions) {
        let Some(timer) = state.timers.first() else { continue };
        let mut running = machine.timers_around(state);
        running.extend(&state.timers);
        if state.is_terminal()
            || !state.then.is_empty()
            || state.has_children()
            || !knows_edges_of(machine, state)
            || !running.iter().all(|timer| only_stays(timer, decision))
        {
            continue;
        }
        let name = &state.ident;
        let message = format!(
            "this timer fires once, and its rule can only `stay`, so no timer runs in `{name}` afterwards; end the rule in `{name}` to start it again, or write `every`. If once is meant, mark the state `#[allow(deprecated)]`"
        );
        errors.warn_unless(&state.allowed_lints, timer.key, &message);
    }
}

fn only_stays(timer: &Timer, decision: &Decision<'_>) -> bool {
    let mut bodies = timer.bodies();
    if let Some((event, _)) = timer.named_event() {
        for live in decision.live.iter().filter(|live| live.events.contains(event)) {
            bodies.append(&mut live.rule.action.bodies());
        }
    }
    let stays = |body: &&Body| body.targets() == [None] && !body.has_follow_ups();
    !timer.repeats && !bodies.is_empty() && bodies.iter().all(stays)
}

/// In `{ self.start(); Ready }`, the ending overwrites whatever state `start` led to.
pub fn steps_inside_a_step(machine: &Machine, errors: &mut Errors) {
    if !machine.uses_self {
        return;
    }
    let states = machine.states.iter().map(|state| (&state.rules, Some(state)));
    for (rules, state) in
        machine.inherited_rules().into_iter().map(|rules| (rules, None)).chain(states)
    {
        for body in rules.list.iter().filter_map(|rule| rule.action.body()) {
            if !body.targets().contains(&None) {
                warn_of_steps_in(body, machine, state, errors);
            }
        }
    }
}

fn warn_of_steps_in(body: &Body, machine: &Machine, state: Option<&State>, errors: &mut Errors) {
    let event_of = |method: &Ident| {
        let own = machine.events.list.iter().find(|event| event.method.as_ref() == Some(method));
        own.map(|event| &*event.name).or((method == "handle").then_some("Event"))
    };
    let lints = state.map(|state| state.allowed_lints.clone()).unwrap_or_default();
    walk(Node::Expr(&mut body.skeleton.clone()), &mut |node| {
        if let Node::Expr(Expr::MethodCall(call)) = node
            && matches!(peel_expr(&call.receiver), Expr::Path(word) if word.path.is_ident("self"))
            && let Some(event) = event_of(&call.method)
        {
            let message = format!(
                "this takes a step inside a step, and the body's ending then overwrites its state; to handle the event next, end in `State.then({event})`"
            );
            errors.warn_unless(&lints, call.method.span(), &message);
        }
        true
    });
}
