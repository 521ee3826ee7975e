//! Random machines as plain data. The build script writes them as Rust, and the test interprets them.

pub const EVENTS: usize = 4;
const MACHINES: usize = 64;

pub struct Chart {
    pub states: Vec<State>,
    pub groups: Vec<Group>,
    /// The rules on the enum, before its closing `_ => reject`.
    pub rules: Vec<Rule>,
    pub is_observed: bool,
    pub is_async: bool,
}

pub struct State {
    pub rules: Vec<Rule>,
    pub group: Option<usize>,
    pub hooks: Hooks,
    pub is_terminal: bool,
    /// Earlier charts.
    pub children: Vec<usize>,
    pub done: Option<usize>,
}

pub struct Group {
    /// An earlier group.
    pub parent: Option<usize>,
    pub rules: Vec<Rule>,
    pub hooks: Hooks,
}

pub struct Hooks {
    pub enter: bool,
    pub exit: bool,
}

/// A `flag` is one of the context's eight bits, which change with every event.
pub struct Rule {
    /// A bit for each event. All of them are written as `_`.
    pub events: u8,
    pub guard: Option<u8>,
    pub action: Action,
}

/// An ending is a state, or `None` for `stay`.
#[derive(Clone, Copy)]
pub enum Action {
    Reject,
    Plain(Option<usize>),
    Branch { flag: u8, then: Option<usize>, otherwise: Option<usize> },
    FailIf { flag: u8, otherwise: Option<usize> },
    Move { fails_if: u8, target: usize, fallback: usize },
}

pub const ALL_EVENTS: u8 = (1 << EVENTS) - 1;

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, end: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((self.0 ^ self.0 >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 33) as usize % end
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }
}

impl Chart {
    /// The groups around a state, from the innermost out.
    pub fn groups_of(&self, state: usize) -> Vec<usize> {
        std::iter::successors(self.states[state].group, |&group| self.groups[group].parent)
            .collect()
    }
}

pub fn charts() -> Vec<Chart> {
    let mut charts = Vec::new();
    for seed in 0..MACHINES {
        let mut random = Random(seed as u64);
        let states = 2 + random.below(5);
        // One in four has only plain moves, and so compiles to a table.
        charts.push(Maker { random, states, is_plain: seed % 4 == 0 }.chart(&charts));
    }
    charts
}

struct Maker {
    random: Random,
    states: usize,
    is_plain: bool,
}

impl Maker {
    fn chart(&mut self, earlier: &[Chart]) -> Chart {
        let is_async = self.sometimes(4);
        let group_count = self.random.below(self.states.min(4) + 1);
        let groups = (0..group_count).map(|index| Group {
            parent: (index > 0 && !self.random.one_in(3)).then(|| self.random.below(index)),
            rules: self.rules(Vec::new()),
            hooks: self.hooks(),
        });
        let groups = groups.collect();
        let fit: Vec<_> =
            (0..earlier.len()).filter(|&at| is_async || !earlier[at].is_async).collect();
        let states = (0..self.states).map(|index| self.state(index, group_count, &fit)).collect();
        let (rules, is_observed) = (self.rules(Vec::new()), self.sometimes(2));
        let mut chart = Chart { states, groups, rules, is_observed, is_async };
        remove_dead_rules(&mut chart);
        // The derive refuses a `done` that would wait for ever.
        let can_end = |&child: &usize| earlier[child].states.iter().any(|state| state.is_terminal);
        for state in &mut chart.states {
            state.done.take_if(|_| !state.children.iter().all(can_end));
        }
        chart
    }

    fn state(&mut self, index: usize, groups: usize, possible_children: &[usize]) -> State {
        let is_terminal = index > 0 && self.random.one_in(4);
        let elsewhere = (index + 1 + self.random.below(self.states - 1)) % self.states;
        let mut children = Vec::new();
        while !is_terminal && children.len() < 2 && self.sometimes(4) {
            children.push(possible_children[self.random.below(possible_children.len())]);
        }
        let first = Rule {
            events: 1 << self.random.below(EVENTS),
            guard: self.sometimes(2).then(|| self.flag()),
            action: Action::Plain((!is_terminal).then_some(elsewhere)),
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

    fn action(&mut self) -> Action {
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

    fn target(&mut self) -> usize {
        self.random.below(self.states)
    }

    fn flag(&mut self) -> u8 {
        self.random.below(8) as u8
    }

    fn hooks(&mut self) -> Hooks {
        Hooks { enter: self.sometimes(2), exit: self.sometimes(2) }
    }

    fn sometimes(&mut self, odds: usize) -> bool {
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
