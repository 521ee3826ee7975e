//! Writes the random machines as the source that a user would.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::chart::{self, ALL_EVENTS, Action, Chart, EVENTS, Hooks, Rule, Timer};
use crate::typed::{self, Call};

pub fn source() -> String {
    let charts = chart::charts();
    let machines = charts
        .iter()
        .enumerate()
        .map(|(id, chart)| Writer { id, chart, is_generic: false }.machine());
    let starts: Vec<_> = (0..charts.len()).map(|id| format!("Box::new(M{id}::first())")).collect();
    format!(
        "{}pub fn machines() -> Vec<Box<dyn Subject>> {{ vec![{}] }}",
        machines.collect::<String>(),
        starts.join(", "),
    )
}

/// Some of the machines again, each with `typestate` and with events of its own that have `Drop`.
/// One that has no child to share them with is generic, and its events borrow.
pub fn typed_source() -> String {
    let (mut charts, mut modules, mut starts) = (chart::charts(), String::new(), String::new());
    let suits =
        |&id: &usize| charts[id].named_events() == ALL_EVENTS && family(&charts, id).len() <= 3;
    let (mut lone, parents): (Vec<_>, Vec<_>) =
        (0..charts.len()).rev().filter(suits).partition(|&id| family(&charts, id).len() == 1);
    lone.sort_by_key(|&id| Reverse((charts[id].plain_steps(), charts[id].has_follow_ups())));
    lone.truncate(6);
    // Few async machines have steps that need no enum, so these are made either sort in turn.
    for (place, &id) in lone.iter().enumerate() {
        charts[id].is_async = place % 2 == 0;
        // A body has no `T` to lend, but the last two events hold only text.
        for rule in charts[id].states.iter_mut().flat_map(|state| &mut state.rules) {
            if let Action::HandOn { first, event: ..2, .. } = rule.action {
                rule.action = Action::Plain(first);
            }
        }
        for timer in charts[id].states.iter_mut().flat_map(|state| &mut state.timers) {
            timer.body.take_if(|body| matches!(body, Action::HandOn { .. }));
        }
    }
    for &id in lone.iter().chain(parents.iter().take(5)) {
        let is_generic = lone.contains(&id);
        let (loans, machine, event, parameter) = match is_generic {
            true => (
                [", &'a T", ", &T", ", &'a str", ", &str"],
                format!("M{id}<'static, u8>"),
                "Event<'_, '_, T>",
                ", T: Copy",
            ),
            false => ([""; EVENTS], format!("M{id}"), "Event", ""),
        };
        let [e0, e1, e2, e3] = loans;
        let events = format!(
            "#[machine(typestate)] #[events(#![derive(Clone)] E0(Ticket{e0}), E1(Ticket{e1}), E2(Ticket{e2}), E3(Ticket{e3}))]"
        );
        let enums = family(&charts, id).into_iter().map(|member| {
            let writer = Writer { id: member, chart: &charts[member], is_generic };
            let (first, name) = (writer.ending(Some(0)), format!("M{member}"));
            let (attributes, name) = if member == id { (&*events, &machine) } else { ("", &name) };
            format!(
                "{}impl {name} {{ pub fn first() -> Self {{ Self::{first} }} }}\n",
                writer.declaration(attributes),
            )
        });
        let calls = (0..EVENTS).map(|event| {
            let loan = ["number: &'static u8", "text: &'static str"][event / 2];
            let parameters = ["ticket: Ticket"]
                .into_iter()
                .chain(is_generic.then_some(loan))
                .chain(["world: &mut World"]);
            Call {
                pattern: format!(
                    "({event}{}, ticket, number, text)",
                    if event + 1 < EVENTS { "" } else { ".." }
                ),
                method: format!("e{event}"),
                parameters: parameters.map(String::from).collect(),
            }
        });
        let (Chart { states, is_async, .. }, name) = (&charts[id], format!("M{id}"));
        let signature = format!(
            "by_types(machine: {machine}, event: Offer, world: &mut World) -> Untyped<{machine}, (), Failure>"
        );
        modules += &format!(
            "mod m{id} {{\nuse super::*;\n{}{}typed!({machine}, {}, {event}{parameter});\n}}\n",
            enums.collect::<String>(),
            typed::step(&signature, &name, states.len(), &Vec::from_iter(calls), *is_async),
            if *is_async { "block_on" } else { "identity" },
        );
        starts += &format!("({id}, || Box::new(m{id}::{name}::first())), ");
    }
    format!(
        "{modules}type First = fn() -> Box<dyn Typed>;\npub fn all() -> Vec<(usize, First)> {{ vec![{starts}] }}"
    )
}

/// A chart and those nested in it, at any depth.
fn family(charts: &[Chart], id: usize) -> BTreeSet<usize> {
    let children = charts[id].states.iter().flat_map(|state| &state.children);
    children.flat_map(|&child| family(charts, child)).chain([id]).collect()
}

fn timer_head(repeats: bool, delay: u8) -> String {
    format!("{}(ctx.delay({delay}))", if repeats { "every" } else { "after" })
}

struct Writer<'a> {
    id: usize,
    chart: &'a Chart,
    is_generic: bool,
}

impl Writer<'_> {
    fn declaration(&self, attributes: &str) -> String {
        let Self { id, chart, is_generic } = *self;
        let mut options = String::from("event = Event, context = World, error = Failure");
        if chart.is_async {
            options += ", async";
        }
        if chart.is_observed {
            let note = self.note("format!(\"{from} to {to}\")");
            options += &format!(", on_transition = |from, to| {{ {note} }}");
        }
        let groups: String = (0..chart.groups.len()).map(|group| self.group(group)).collect();
        let states: String = (0..chart.states.len()).map(|state| self.state(state)).collect();
        let rules = self.timer_rules(&chart.timers) + &self.rules(&chart.rules);
        let is_closed =
            chart.rules.iter().any(|rule| rule.events == ALL_EVENTS && rule.guard.is_none());
        let closing = if is_closed { "" } else { "_ => reject" };
        let (generics, holder) = match is_generic {
            true => ("<'a, T: Copy>", "#[state(terminal, external)] Holding(&'a str, T),\n"),
            false => ("", ""),
        };
        format!(
            "#[derive(Debug, StateMachine)]\n#[machine({options})]\n{attributes}{groups}#[on({rules}{closing})]\n\
             pub enum M{id}{generics} {{\n{states}{holder}}}\n"
        )
    }

    fn machine(&self) -> String {
        let (&Self { id, chart, .. }, first) = (self, self.ending(Some(0)));
        let has_entry_hooks = chart.groups.iter().any(|group| group.hooks.enter)
            || chart.states.iter().any(|state| state.hooks.enter || !state.children.is_empty());
        let start = if has_entry_hooks { "run_entry_hooks" } else { "" };
        let wait = if chart.is_async { "block_on" } else { "identity" };
        let settle = if chart.has_then() { "settle" } else { "" };
        // `step_async` takes machines of either sort.
        let step =
            if chart.is_async || id % 8 == 3 { "block_on step_async" } else { "identity step" };
        let scan = if chart.is_async { "" } else { "scan" };
        let declaration = self.declaration(&format!("#[machine(explain, {scan})]"));
        let capacity = chart.capacity;
        format!(
            "{declaration}subject!(M{id}, M{id}::{first}, {wait}, [{start}], [{settle}], [{scan}]);\n\
             runner!(M{id}, {capacity}, {step});\n\n"
        )
    }

    fn group(&self, index: usize) -> String {
        let (chart, group) = (self.chart, &self.chart.groups[index]);
        let states = (0..chart.states.len()).filter(|&at| chart.states[at].group == Some(index));
        let inner = (0..chart.groups.len()).filter(|&at| chart.groups[at].parent == Some(index));
        let members: Vec<_> =
            states.map(|at| format!("S{at}")).chain(inner.map(|at| format!("G{at}"))).collect();
        let (rules, hooks) = (
            self.rules(&group.rules) + &self.timer_rules(&group.timers),
            self.hooks(&group.hooks, &format!("G{index}")),
        );
        let timers = self.timers(&group.timers, &format!("G{index}"));
        format!("#[group(G{index} = {}, on({rules}){hooks}{timers})]\n", members.join(" | "))
    }

    fn state(&self, index: usize) -> String {
        let state = &self.chart.states[index];
        let mut keys = String::from("external") + &self.hooks(&state.hooks, &format!("S{index}"));
        if state.is_terminal {
            keys += ", terminal";
        }
        if state.done.is_some() {
            keys += &format!(", done = {}", self.ending(state.done));
        }
        for then in &state.then {
            let guard = then.guard.map(|key| format!(" if ctx.allows({key})")).unwrap_or_default();
            keys += &format!(", then{guard} => {}", self.action(then.action));
        }
        keys += &self.timers(&state.timers, &format!("S{index}"));
        let fields = self.fields(index, |child| format!("#[nested] M{child}"));
        format!(
            "    #[state({keys})]\n    #[on({})]\n    S{index}{fields},\n",
            self.timer_rules(&state.timers) + &self.rules(&state.rules)
        )
    }

    fn fields(&self, state: usize, field: fn(&usize) -> String) -> String {
        let fields: Vec<_> = self.chart.states[state].children.iter().map(field).collect();
        if fields.is_empty() { String::new() } else { format!("({})", fields.join(", ")) }
    }

    fn hooks(&self, hooks: &Hooks, owner: &str) -> String {
        let present =
            [("enter", hooks.enter), ("exit", hooks.exit)].into_iter().filter(|hook| hook.1);
        present
            .map(|(key, _)| format!(", {key} = {{ {} }}", self.note(&format!("\"{key} {owner}\""))))
            .collect()
    }

    fn timers(&self, timers: &[Timer], owner: &str) -> String {
        let timer = |(index, Timer { repeats, delay, event, body }): (usize, &Timer)| {
            let name = format!("M{} {owner} timer {index}", self.id);
            let head = timer_head(*repeats, *delay);
            body.is_none().then(|| format!(", {head} => E{event}(Ticket::fire({name:?}))"))
        };
        // A timer has nothing to lend.
        timers.iter().filter(|_| !self.is_generic).enumerate().filter_map(timer).collect()
    }

    fn timer_rules(&self, timers: &[Timer]) -> String {
        let rule = |timer: &Timer| {
            Some(format!(
                "{} => {}, ",
                timer_head(timer.repeats, timer.delay),
                self.action(timer.body?)
            ))
        };
        timers.iter().filter_map(rule).collect()
    }

    fn rules(&self, rules: &[Rule]) -> String {
        let rule = |rule: &Rule| {
            let named = (0..EVENTS).filter(|event| rule.events >> event & 1 == 1);
            let pattern = match rule.events {
                ALL_EVENTS => "_".to_owned(),
                _ => named.map(|event| format!("E{event}(..)")).collect::<Vec<_>>().join(" | "),
            };
            let guard = rule.guard.map(|flag| format!(" if ctx.flag({flag})")).unwrap_or_default();
            let reason = rule.reason().map(|reason| format!("({reason:?})")).unwrap_or_default();
            format!("{pattern}{guard} => {}{reason}, ", self.action(rule.action))
        };
        rules.iter().map(rule).collect()
    }

    fn action(&self, action: Action) -> String {
        let note = self.note("\"body\"");
        match action {
            Action::Reject => "reject".into(),
            Action::Defer => "defer".into(),
            Action::Plain(ending) => self.ending(ending),
            Action::Branch { flag, then, otherwise } => {
                let (then, otherwise) = (self.ending(then), self.ending(otherwise));
                match flag % 2 {
                    0 => format!(
                        "{{ {note}; if ctx.flag({flag}) {{ {then} }} else {{ {otherwise} }} }}"
                    ),
                    _ => format!(
                        "{{ {note}; if ctx.flag({flag}) {{ return {then}; }} {otherwise} }}"
                    ),
                }
            }
            Action::HandOn { key, first, event } => {
                let (first, loan) =
                    (self.ending(first), if self.is_generic { "\"lent\"" } else { "" });
                let next = format!("{first}.then(E{event}(Ticket::handed_on(), {loan}))");
                format!("{{ {note}; if ctx.allows({key}) {{ return {next}; }} {first} }}")
            }
            Action::FailIf { flag, otherwise } => {
                format!("{{ {note}; ctx.fail_if({flag})?; {} }}", self.ending(otherwise))
            }
            Action::Move { fails_if, target, fallback } => {
                let (target, fallback) = (self.ending(Some(target)), self.ending(Some(fallback)));
                format!("move {{ {note}; ctx.fail_if({fails_if})?; {target} }} else {fallback}")
            }
        }
    }

    fn ending(&self, target: Option<usize>) -> String {
        target.map_or("stay".into(), |state| {
            format!("S{state}{}", self.fields(state, |child| format!("M{child}::first()")))
        })
    }

    fn note(&self, what: &str) -> String {
        let pause = if self.chart.is_async { "pause().await; " } else { "" };
        format!("{pause}ctx.note({}, {what})", self.id)
    }
}
