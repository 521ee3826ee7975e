//! What a diagram says: each rule, timer and hook once, at the place where it was written.

use std::fmt::Write;

use super::{Analysis, Caption, Live};
use crate::machine::model::{
    Action, Alternative, Body, Hooks, Machine, Rule, Rules, Timer, TimerEffect,
};
use crate::shared::names::unraw;

/// How many characters of a hook or a timer are shown.
const MOST_CODE: usize = 60;

pub fn all(machine: &Machine, analysis: &Analysis<'_>) -> Vec<Caption> {
    Captions::of(machine, analysis).list
}

struct Captions<'m> {
    machine: &'m Machine,
    list: Vec<Caption>,
    /// The node that is being described.
    node: usize,
}

impl<'m> Captions<'m> {
    fn of(machine: &'m Machine, analysis: &Analysis<'_>) -> Self {
        let mut captions = Self { machine, list: Vec::new(), node: 0 };
        // For each rule and alternative that is inherited, the states that it is shown for.
        let mut heirs: Vec<Vec<Vec<usize>>> = Vec::new();
        for (index, state) in machine.states.iter().enumerate() {
            if state.flags.external.is_some() && index != machine.initial {
                captions.add(None, "external".to_owned());
            }
            captions.hooks(&state.hooks);
            captions.timers(&state.timers, "");
            let mut rest = &analysis.decisions[index].live[..];
            while let [live @ Live { rule, alternative, .. }, later @ ..] = rest {
                rest = later;
                if !is_shown(machine, live, later) {
                    continue;
                }
                if state.rules.contains(rule) {
                    captions.rule(&event_of(machine, alternative), rule, "");
                    continue;
                }
                heirs.resize(heirs.len().max(rule.id + 1), Vec::new());
                heirs[rule.id].resize(rule.alternatives.len(), Vec::new());
                let place =
                    rule.alternatives.iter().position(|own| std::ptr::eq(own, *alternative));
                heirs[rule.id][place.unwrap_or(0)].push(index);
            }
            if let Some(done) = &state.done {
                captions.endings("done", done, "");
            }
            for rule in &state.then {
                captions.rule("then", rule, "");
            }
            captions.node += 1;
        }
        for group in &machine.groups {
            captions.hooks(&group.hooks);
            let mut running = group.states.clone();
            running.retain(|&state| !machine.states[state].is_terminal());
            captions.timers(&group.timers, &captions.limit(&group.states, &running));
            captions.inherited(&group.rules, &group.states, &heirs);
            captions.node += 1;
        }
        if let Some(observer) = &machine.observer_text {
            captions.add(None, format!("on_transition / {}", shortened(observer)));
        }
        let mut members: Vec<_> = (0..machine.states.len()).collect();
        members.retain(|&state| !machine.states[state].is_terminal());
        captions.timers(&machine.timers, "");
        captions.inherited(&machine.rules, &members, &heirs);
        captions
    }

    fn hooks(&mut self, hooks: &Hooks) {
        for (key, text) in ["enter", "exit"].iter().zip(&hooks.texts) {
            if let Some(text) = text {
                self.add(None, format!("{key} / {}", shortened(text)));
            }
        }
    }

    fn timers(&mut self, timers: &[Timer], limit: &str) {
        for timer in timers {
            let head = format!("{}({})", timer.word(), time(&timer.duration_text));
            match &timer.effect {
                TimerEffect::Event { text, .. } => {
                    self.add(None, format!("{head} / {}", shortened(text)))
                }
                TimerEffect::Rule { action, .. } => self.action(head + limit, action),
            }
        }
    }

    fn inherited(&mut self, rules: &Rules, members: &[usize], heirs: &[Vec<Vec<usize>>]) {
        for rule in &rules.list {
            let Some(heirs) = heirs.get(rule.id) else { continue };
            for (alternative, heirs) in rule.alternatives.iter().zip(heirs) {
                if heirs.is_empty() {
                    continue;
                }
                // A `reject` also holds where it is not shown.
                let is_reject = matches!(rule.action, Action::Reject(_));
                let limit = if is_reject { String::new() } else { self.limit(members, heirs) };
                self.rule(&event_of(self.machine, alternative), rule, &limit);
            }
        }
    }

    /// Says which members have a rule, by the shorter list, unless all do.
    fn limit(&self, members: &[usize], heirs: &[usize]) -> String {
        let lists_heirs = heirs.len() * 2 < members.len();
        let mut text = String::new();
        for member in members {
            if heirs.binary_search(member).is_ok() == lists_heirs {
                let opening = if lists_heirs { " (only in " } else { " (not in " };
                text += if text.is_empty() { opening } else { ", " };
                text += &self.machine.text.variants[*member].name.text;
            }
        }
        if text.is_empty() { text } else { text + ")" }
    }

    fn rule(&mut self, event: &str, rule: &Rule, limit: &str) {
        let mut head = event.to_owned();
        if let Some(guard) = &rule.guard {
            let _ = write!(head, " [{}]", guard.text);
        }
        self.action(head + limit, &rule.action);
    }

    fn action(&mut self, head: String, action: &Action) {
        match action {
            Action::Reject(_) => self.add(None, head + " / reject"),
            Action::Defer => self.add(None, head + " / defer"),
            Action::Run(body) => self.endings(&head, body, ""),
            Action::Consume { body, fallback } => {
                self.endings(&head, body, "");
                self.endings(&head, fallback, " (on failure)");
            }
        }
    }

    fn endings(&mut self, head: &str, body: &Body, remark: &str) {
        let targets = body.targets();
        for (index, &target) in targets.iter().enumerate() {
            let mut text = head.to_owned() + remark;
            if targets.len() > 1 {
                let _ = write!(text, " ({} of {})", index + 1, targets.len());
            }
            if target.is_none() {
                text += " / stay";
            }
            let endings = body.endings.iter().filter(|ending| ending.state() == target);
            if let Some(next) = endings.filter_map(|ending| ending.follow_up.as_ref()).next() {
                let event = next.variant.as_ref().map_or_else(|| shortened(&next.text), unraw);
                let _ = write!(text, " (then {event})");
            }
            self.add(target, text);
        }
    }

    fn add(&mut self, target: Option<usize>, text: String) {
        self.list.push(Caption { node: self.node, target, text });
    }
}

/// A refusal is news only where it keeps events from a later rule.
fn is_shown(machine: &Machine, live: &Live<'_>, later: &[Live<'_>]) -> bool {
    let acts = |live: &Live<'_>| live.has_edges || matches!(live.rule.action, Action::Defer);
    let may_overlap =
        |other: &Live<'_>| machine.events.may_overlap(live.alternative, other.alternative);
    match live.rule.action {
        Action::Reject(_) => later.iter().any(|other| acts(other) && may_overlap(other)),
        _ => acts(live),
    }
}

/// The event's name, with the rest of the pattern if that tests something.
fn event_of(machine: &Machine, alternative: &Alternative) -> String {
    let Some(event) = alternative.event else { return alternative.text.clone() };
    let name = &machine.events.list[event].name;
    let text = &alternative.text;
    match text.find(['(', '{']).filter(|_| alternative.tests_data()) {
        Some(at) if text[at..].starts_with('{') => format!("{name} {}", &text[at..]),
        Some(at) => format!("{name}{}", &text[at..]),
        None => name.clone(),
    }
}

/// `5s` for `Duration::from_secs(5)`.
fn time(code: &str) -> String {
    let call = code.trim_start_matches("std::time::").trim_start_matches("core::time::");
    for (function, unit) in [("Duration::from_secs(", "s"), ("Duration::from_millis(", "ms")] {
        if let Some(number) = call.strip_prefix(function).and_then(|rest| rest.strip_suffix(')'))
            && number.parse::<u64>().is_ok()
        {
            return format!("{number}{unit}");
        }
    }
    shortened(code)
}

fn shortened(code: &str) -> String {
    match code.char_indices().nth(MOST_CODE) {
        Some((end, _)) => format!("{}…", &code[..end]),
        None => code.to_owned(),
    }
}
