//! Every rule, declared event and timer can have an effect.

use syn::Pat;

use super::spelling::count_uses;
use crate::machine::analysis::Analysis;
use crate::machine::analysis::decisions::Coverage;
use crate::machine::model::{Action, Alternative, Machine, Origin, Rule, Rules, Timer, Values};
use crate::shared::errors::Errors;

/// The rules that can never fire, for the checks that must not blame their targets.
pub struct DeadRules(Vec<bool>);

impl DeadRules {
    pub fn contains(&self, rule: &Rule) -> bool {
        self.0[rule.id]
    }
}

pub fn every_rule_can_fire(
    machine: &Machine,
    analysis: &Analysis<'_>,
    errors: &mut Errors,
) -> DeadRules {
    let without_event: usize = machine.states.iter().map(|state| state.then.len()).sum();
    let count = machine.every_rule().count() + without_event;
    let mut dead = DeadRules(vec![false; count]);
    // The groups in a `to` may overlap.
    if machine.is_status() {
        return dead;
    }
    for rules in machine.all_rules().into_iter().filter(|rules| is_certain(machine, rules)) {
        let mut coverage = Coverage::new(machine);
        for rule in rules.list.iter().filter(|rule| !is_closing_reject(rule, rules)) {
            for alternative in &rule.alternatives {
                if coverage.covers(alternative) {
                    report(alternative, &why_covered(machine, rules, rule, alternative), errors);
                    dead.0[rule.id] = true;
                } else if rule.guard.is_none() {
                    coverage.add(alternative);
                }
            }
        }
    }
    if machine.all_rules().iter().all(|rules| is_certain(machine, rules))
        && machine.inherited_rules().iter().any(|rules| !rules.list.is_empty())
    {
        let mut is_live = vec![false; count];
        for decision in &analysis.decisions {
            decision.live.iter().for_each(|live| is_live[live.rule.id] = true);
        }
        for rules in machine.inherited_rules() {
            for rule in rules.list.iter().filter(|rule| !is_closing_reject(rule, rules)) {
                if let Some(first) = rule.alternatives.first()
                    && !is_live[rule.id]
                    && !std::mem::replace(&mut dead.0[rule.id], true)
                {
                    let inherits = |state| machine.applies_in(rules, state);
                    let why = if machine.states.iter().any(inherits) {
                        "each state that inherits it has an earlier rule for the event, if only a `_`; remove this rule, or one of those"
                    } else {
                        "a terminal state inherits no rules, and there is no other here; remove this rule, or put it on the state with `stay`"
                    };
                    report(first, why, errors);
                }
            }
        }
    }
    dead
}

fn why_covered(machine: &Machine, rules: &Rules, rule: &Rule, later: &Alternative) -> String {
    if machine.events.columns() == 0 {
        return "no rule names an event, so the machine has none; write `Event => ..`, or add `#[machine(event = Type)]`".to_owned();
    }
    match first_to_cover(rules, later) {
        Some((own, Alternative { text, .. })) if own.id == rule.id => {
            format!("`{text}` before it matches all that it does; remove one of them")
        }
        Some((
            _,
            Alternative { text, pattern: Pat::Ident(_), event: None, values: Values::Any, .. },
        )) => format!(
            "the earlier `{text}` is a variable, as any lower-case name is, and matches everything; move that rule to the end, or write an event's name or a constant's path there"
        ),
        Some((_, earlier)) if earlier.text == later.text && rule.guard.is_none() => {
            "an earlier rule has the same pattern; remove one, or give the first a guard".to_owned()
        }
        Some((_, Alternative { text, .. })) => format!(
            "the earlier rule for `{text}` matches all that it does; remove this one, or move it before that rule"
        ),
        None => "the earlier rules take every event between them; remove it".to_owned(),
    }
}

/// The first alternative before `later` that takes all of it, with its rule.
fn first_to_cover<'m>(
    rules: &'m Rules,
    later: &Alternative,
) -> Option<(&'m Rule, &'m Alternative)> {
    for rule in &rules.list {
        for earlier in &rule.alternatives {
            if std::ptr::eq(earlier, later) {
                return None;
            }
            let covers = earlier.is_wildcard()
                || (earlier.event == later.event && earlier.values.includes(&later.values));
            if covers && rule.guard.is_none() {
                return Some((rule, earlier));
            }
        }
    }
    None
}

fn report(alternative: &Alternative, why: &str, errors: &mut Errors) {
    errors.on(
        &alternative.tokens,
        format!("the rule for `{}` can never fire: {why}", alternative.text),
    );
}

fn is_certain(machine: &Machine, rules: &Rules) -> bool {
    machine.is_complete
        && !rules.has_errors
        && rules.alternatives().all(|alternative| !alternative.is_guess)
}

/// A closing `_ => reject` stays correct when an event is added, so it may be there unneeded.
fn is_closing_reject(rule: &Rule, rules: &Rules) -> bool {
    matches!((&rule.action, &rule.guard, &rule.alternatives[..]), (Action::Reject(_), None, [only]) if only.is_wildcard())
        && rules.list.last().is_some_and(|last| last.id == rule.id)
}

pub fn every_declared_event_is_used(
    machine: &Machine,
    analysis: &Analysis<'_>,
    errors: &mut Errors,
) {
    // A nested machine may be the one that takes an event.
    let is_known = |state| machine.knows_rules_of(state) && !state.has_children();
    if machine.events.origin != Origin::Declared || !machine.states.iter().all(is_known) {
        return;
    }
    let mut is_used: Vec<_> = count_uses(machine).iter().map(|&uses| uses > 0).collect();
    let mut mark = |events: &[usize]| events.iter().for_each(|&event| is_used[event] = true);
    for (state, decision) in machine.states.iter().zip(&analysis.decisions) {
        for live in decision.live.iter().filter(|live| live.may_accept()) {
            mark(&live.events);
        }
        // These have their error already, at the state, and so has an unheard timer.
        if !state.is_terminal() {
            mark(&decision.undecided);
        }
    }
    mark(&machine.timed_events());
    for (event, _) in machine.events.list.iter().zip(is_used).filter(|(_, is_used)| !is_used) {
        errors.on(
            &event.ident,
            format!(
                "no rule names or accepts event `{}`; add a rule for it, or remove it",
                event.ident
            ),
        );
    }
}

pub fn every_timer_is_heard(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    let mut check = |timers: &[Timer], states: &[usize], who: &dyn Fn() -> String| {
        for timer in timers {
            let refuses =
                |&state: &usize| analysis.decisions[state].refused_timers.contains(&timer.id);
            if states.is_empty() || !states.iter().all(refuses) {
                continue;
            }
            if let Some((_, ident)) = timer.named_event() {
                let (fault, fix) = if machine.is_status() {
                    ("cannot go to this state", "add it to `to`")
                } else {
                    ("always refuses this event", "add a rule that accepts it")
                };
                errors
                    .on(ident, format!("{} {fault}, so its timer would do nothing; {fix}", who()));
            } else if timer.action().is_some() {
                errors.on(&timer.duration, format!("this timer can never fire: {} has only terminal states, which inherit no rules; remove it, or put it on a state with `stay`", who()));
            }
        }
    };
    for (index, state) in machine.states.iter().enumerate() {
        check(&state.timers, &[index], &|| format!("state `{}`", state.ident));
    }
    check(&machine.timers, &Vec::from_iter(0..machine.states.len()), &|| {
        format!("`{}`", machine.ident)
    });
    for group in &machine.groups {
        check(&group.timers, &group.states, &|| format!("group `{}`", group.ident));
    }
}
