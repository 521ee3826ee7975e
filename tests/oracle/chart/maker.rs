//! Draws the states, groups and rules.

use super::{ALL_EVENTS, Action, Chart, EVENTS, Group, Hooks, Rule, State};
use crate::Random;

const MACHINES: usize = 48;

pub fn charts() -> Vec<Chart> {
    let mut charts = Vec::new();
    for seed in 0..MACHINES {
        let mut random = Random(seed as u64);
        let states = 2 + random.below(5);
        // One in four has only plain moves, and so compiles to a table.
        let (is_plain, runs) = (seed % 4 == 0, seed % 7 != 1);
        charts.push(
            Maker { random, states, is_plain, is_brief: is_brief(seed), runs }.chart(&charts),
        );
    }
    charts
}

/// These soon end, also by failing, and are often nested. Otherwise `done` would be rare.
fn is_brief(seed: usize) -> bool {
    seed % 8 == 2
}

pub struct Maker {
    pub random: Random,
    states: usize,
    is_plain: bool,
    pub is_brief: bool,
    /// Without `then`, timers and `defer`, a machine compiles to other code.
    runs: bool,
}

impl Maker {
    fn chart(&mut self, earlier: &[Chart]) -> Chart {
        let is_async = self.sometimes(4);
        let group_count = self.random.below(self.states.min(4) + 1);
        let groups = (0..group_count).map(|index| Group {
            parent: (index > 0 && !self.random.one_in(3)).then(|| self.random.below(index)),
            rules: self.rules(Vec::new()),
            hooks: self.hooks(),
            timers: Vec::new(),
        });
        let groups = groups.collect();
        let can_end = |&child: &usize| earlier[child].states.iter().any(|state| state.is_terminal);
        let mut fit: Vec<_> =
            (0..earlier.len()).filter(|&at| is_async || !earlier[at].is_async).collect();
        let brief = (0..earlier.len()).filter(|&at| is_brief(at) && fit.contains(&at));
        fit.extend(brief.collect::<Vec<_>>().repeat(4));
        let states = (0..self.states).map(|index| self.state(index, group_count, &fit)).collect();
        let (rules, is_observed) = (self.rules(Vec::new()), self.sometimes(2));
        let capacity = [1, 2, 3, 3, 4, 4, 6, 32][self.random.below(8)];
        let mut chart =
            Chart { states, groups, rules, timers: Vec::new(), is_observed, is_async, capacity };
        remove_dead_rules(&mut chart);
        // A `done` that may be taken on entry leads to a later state, so that it closes no circle.
        let can_hurry = |&child: &usize| {
            let first = &earlier[child].states[0];
            !first.then.is_empty() || first.done.is_some()
        };
        for (index, state) in chart.states.iter_mut().enumerate() {
            // The derive refuses a `done` that would wait for ever.
            state.done.take_if(|_| !state.children.iter().all(can_end));
            if state.children.iter().all(can_hurry) {
                state.done = state.done.and_then(|_| self.later_than(index));
            }
        }
        if self.runs {
            self.add_then_rules(&mut chart);
            self.add_timers(&mut chart);
            self.add_timer_rules(&mut chart);
        }
        self.add_follow_ups(&mut chart, earlier);
        chart
    }

    fn state(&mut self, index: usize, groups: usize, possible_children: &[usize]) -> State {
        let last = self.states - 1;
        let is_terminal = index > 0 && (self.random.one_in(5) || self.is_brief && index == last);
        let elsewhere = (index + 1 + self.random.below(self.states - 1)) % self.states;
        let mut children = Vec::new();
        while !is_terminal && children.len() < 2 && self.sometimes(3) {
            children.push(possible_children[self.random.below(possible_children.len())]);
        }
        if index == 0 && !self.is_brief && self.sometimes(4) {
            children = Vec::from_iter(possible_children.iter().copied().rfind(|&at| is_brief(at)));
        }
        let first = Rule {
            events: 1 << self.random.below(EVENTS),
            guard: self.sometimes(2).then(|| self.flag()),
            action: if self.is_brief && !is_terminal {
                Action::Move { fails_if: self.flag(), target: last, fallback: last }
            } else {
                Action::Plain((!is_terminal).then_some(elsewhere))
            },
        };
        // The first states keep every group from being empty.
        let group = if index < groups { index } else { self.random.below(groups + 1) };
        State {
            rules: if is_terminal { vec![first] } else { self.rules(vec![first]) },
            group: (group < groups).then_some(group),
            hooks: self.hooks(),
            is_terminal,
            done: (!children.is_empty() && !self.random.one_in(4)).then(|| self.target()),
            children,
            then: Vec::new(),
            timers: Vec::new(),
        }
    }

    fn rules(&mut self, mut rules: Vec<Rule>) -> Vec<Rule> {
        for _ in 0..self.random.below(4) {
            let wanted = match self.random.below(8) {
                0 => ALL_EVENTS,
                1 | 2 => self.random.below(ALL_EVENTS.into()) as u8,
                _ => 1 << self.random.below(EVENTS),
            };
            let events = wanted & !decided(&rules);
            if events != 0 {
                let guard = self.sometimes(2).then(|| self.flag());
                rules.push(Rule { events, guard, action: self.action() });
            }
        }
        rules
    }

    pub fn action(&mut self) -> Action {
        if self.runs && self.sometimes(4) {
            return Action::Defer;
        }
        let flag = self.flag();
        match self.random.below(if self.is_plain { 4 } else { 8 }) {
            0 => Action::Reject,
            1..4 => Action::Plain(self.ending()),
            4 | 5 => Action::Branch { flag, then: self.ending(), otherwise: self.ending() },
            6 => Action::FailIf { flag, otherwise: self.ending() },
            _ => Action::Move { fails_if: flag, target: self.target(), fallback: self.target() },
        }
    }

    fn ending(&mut self) -> Option<usize> {
        (!self.random.one_in(4)).then(|| self.target())
    }

    pub fn target(&mut self) -> usize {
        self.random.below(self.states)
    }

    pub fn later_than(&mut self, state: usize) -> Option<usize> {
        let later = self.states - state - 1;
        (later > 0).then(|| state + 1 + self.random.below(later))
    }

    pub fn flag(&mut self) -> u8 {
        self.random.below(8) as u8
    }

    fn hooks(&mut self) -> Hooks {
        Hooks { enter: self.sometimes(2), exit: self.sometimes(2) }
    }

    pub fn sometimes(&mut self, odds: usize) -> bool {
        !self.is_plain && self.random.one_in(odds)
    }
}

fn decided(rules: &[Rule]) -> u8 {
    rules.iter().filter(|rule| rule.guard.is_none()).fold(0, |all, rule| all | rule.events)
}

/// The derive refuses an inherited rule that no state leaves an event to.
fn remove_dead_rules(chart: &mut Chart) {
    let (mut open_in_group, mut open_at_top) = (vec![0; chart.groups.len()], 0);
    for (index, state) in chart.states.iter().enumerate().filter(|(_, state)| !state.is_terminal) {
        let mut open = !decided(&state.rules);
        for group in chart.groups_of(index) {
            open_in_group[group] |= open;
            open &= !decided(&chart.groups[group].rules);
        }
        open_at_top |= open;
    }
    for (group, open) in chart.groups.iter_mut().zip(open_in_group) {
        group.rules.retain(|rule| rule.events & open != 0);
    }
    chart.rules.retain(|rule| rule.events & open_at_top != 0);
}
