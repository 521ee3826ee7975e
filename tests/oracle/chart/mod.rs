//! Random machines as plain data. The build script writes them as Rust, and the test interprets them.

mod follow_ups;
mod maker;
mod running;

pub use maker::charts;

pub const EVENTS: usize = 4;

pub struct Chart {
    pub states: Vec<State>,
    pub groups: Vec<Group>,
    /// The rules on the enum, before its closing `_ => reject`.
    pub rules: Vec<Rule>,
    pub timers: Vec<Timer>,
    pub is_observed: bool,
    pub is_async: bool,
    /// Of its `Runner`.
    pub capacity: usize,
}

pub struct State {
    pub rules: Vec<Rule>,
    pub group: Option<usize>,
    pub hooks: Hooks,
    pub is_terminal: bool,
    /// Earlier charts.
    pub children: Vec<usize>,
    pub done: Option<usize>,
    pub then: Vec<Then>,
    pub timers: Vec<Timer>,
}

pub struct Group {
    /// An earlier group.
    pub parent: Option<usize>,
    pub rules: Vec<Rule>,
    pub hooks: Hooks,
    pub timers: Vec<Timer>,
}

pub struct Then {
    /// The argument of `World::allows`.
    pub guard: Option<u8>,
    pub action: Action,
}

pub struct Timer {
    pub repeats: bool,
    /// The argument of `World::delay`.
    pub delay: u8,
    pub event: usize,
    /// Makes it a rule, which sends no event. Those come last in a list.
    pub body: Option<Action>,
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
    Defer,
    Plain(Option<usize>),
    Branch {
        flag: u8,
        then: Option<usize>,
        otherwise: Option<usize>,
    },
    FailIf {
        flag: u8,
        otherwise: Option<usize>,
    },
    Move {
        fails_if: u8,
        target: usize,
        fallback: usize,
    },
    /// Hands `event` on after the ending, if `World::allows` it.
    HandOn {
        key: u8,
        first: Option<usize>,
        event: usize,
    },
}

pub const ALL_EVENTS: u8 = (1 << EVENTS) - 1;

impl Chart {
    /// The groups around a state, from the innermost out.
    pub fn groups_of(&self, state: usize) -> Vec<usize> {
        std::iter::successors(self.states[state].group, |&group| self.groups[group].parent)
            .collect()
    }

    /// A state's own rules, and then those that it inherits.
    pub fn rules_of(&self, state: usize) -> Vec<&Rule> {
        let mut rules: Vec<_> = self.states[state].rules.iter().collect();
        if !self.states[state].is_terminal {
            rules.extend(self.groups_of(state).iter().flat_map(|&at| &self.groups[at].rules));
            rules.extend(&self.rules);
        }
        rules
    }

    /// A bit for each event that one of its own rules names.
    pub fn named_events(&self) -> u8 {
        let rules = (self.states.iter().flat_map(|state| &state.rules))
            .chain(self.groups.iter().flat_map(|group| &group.rules))
            .chain(&self.rules);
        rules.filter(|rule| rule.events != ALL_EVENTS).fold(0, |all, rule| all | rule.events)
    }

    /// How many typed steps are one rule that cannot fail, between states that run nothing.
    pub fn plain_steps(&self) -> usize {
        let is_inert = |at: usize| {
            let (state, groups) = (&self.states[at], self.groups_of(at));
            let mut hooks = groups.iter().map(|&at| &self.groups[at].hooks).chain([&state.hooks]);
            !self.is_observed
                && state.then.is_empty()
                && state.children.is_empty()
                && hooks.all(|hooks| !hooks.enter && !hooks.exit)
        };
        let is_plain = |rule: &Rule| match rule.action {
            Action::Plain(ending) => ending.is_none_or(is_inert),
            Action::Branch { then, otherwise, .. } => {
                then.into_iter().chain(otherwise).all(is_inert)
            }
            _ => false,
        };
        let first_rules = (0..self.states.len()).filter(|&at| is_inert(at)).flat_map(|at| {
            (0..EVENTS).filter_map(move |event| {
                self.rules_of(at).into_iter().find(|rule| rule.events >> event & 1 == 1)
            })
        });
        first_rules.filter(|rule| rule.guard.is_none() && is_plain(rule)).count()
    }

    pub fn has_follow_ups(&self) -> bool {
        let mut rules = self.states.iter().flat_map(|state| &state.rules);
        rules.any(|rule| matches!(rule.action, Action::HandOn { .. }))
    }

    pub fn has_then(&self) -> bool {
        self.states.iter().any(|state| !state.then.is_empty())
    }
}

impl Rule {
    /// Some refusals have words.
    pub fn reason(&self) -> Option<String> {
        (matches!(self.action, Action::Reject) && !self.events.is_multiple_of(3))
            .then(|| format!("not {} under {:?}", self.events, self.guard))
    }
}
