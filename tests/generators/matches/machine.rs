//! Draws machines until one is free of the mistakes that the derive refuses.

use super::code::{Code, Coder, Fields, Scope};
use super::events::{Events, Source};
use super::fragments::{fragment, grouped};
use super::patterns::{Drawer, Pattern, Set};
use crate::random::Random;

const STATES: usize = 5;
const LAST: usize = STATES - 1;

/// In some machines, these states' own rules lead only to each other. Whether they can be left
/// then depends on what their patterns leave to the inherited rules.
const CORNER: [usize; 2] = [2, 3];

/// The ways to group states, each from the innermost group out.
const GROUPS: [&[&[usize]]; 3] = [&[], &[&[1, 2]], &[&[2], &[1, 2, 3]]];

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// No fields and only bare endings, so that the derive can use a table.
    Plain,
    /// No guards and no branches, so that the proofs are exact.
    Unguarded,
    Guarded,
}

pub struct Machine {
    pub style: Style,
    pub events: Events,
    pub states: Vec<State>,
    /// From the innermost out. The last stands for the enum.
    pub groups: Vec<Group>,
    /// Whether a macro's caller names the fields in the enum, and not only in the rules.
    pub has_callers_fields: bool,
}

pub struct State {
    pub fields: Fields,
    pub is_terminal: bool,
    pub is_external: bool,
    pub rules: Vec<Rule>,
}

pub struct Group {
    /// With those of the group before.
    pub states: Vec<usize>,
    pub rules: Vec<Rule>,
}

pub struct Rule {
    pub pattern: String,
    /// What each alternative at the top of the pattern matches.
    pub alternatives: Vec<Set>,
    pub guard: Option<String>,
    pub body: Code,
}

impl Rule {
    fn set(&self) -> Set {
        self.alternatives.iter().fold(0, |all, set| all | set)
    }

    fn decided(&self) -> Set {
        if self.guard.is_some() { 0 } else { self.set() }
    }
}

impl Machine {
    pub fn draw(random: &mut Random, style: Style, source: Source) -> Self {
        let has_corner = !random.one_in(3);
        loop {
            let events = Events::draw(random, source);
            let choices: &[Fields] = match style {
                Style::Plain => &[Fields::Unit],
                _ => &[Fields::Unit, Fields::Tuple, Fields::Number, Fields::Number, Fields::Tagged],
            };
            let fields: Vec<_> = (0..STATES).map(|_| random.pick(choices)).collect();
            let mut author = Author { random, style, events: &events, fields: &fields, has_corner };
            let states: Vec<_> = (0..STATES).map(|state| author.state(state)).collect();
            let (groups, has_callers_fields) = (author.groups(&states), random.one_in(2));
            let mut machine = Self { style, events, states, groups, has_callers_fields };
            if machine.is_valid() {
                machine.states[1].is_external = random.one_in(6);
                return machine;
            }
        }
    }

    pub fn rules_of(&self, state: usize) -> Vec<&Rule> {
        rules_of(&self.states, &self.groups, state)
    }

    /// Where the state can go if every guard and branch can go either way.
    pub fn targets_of(&self, state: usize) -> Vec<usize> {
        let (mut open, mut targets) = (self.events.all(), Vec::new());
        for rule in self.rules_of(state) {
            if rule.set() & open != 0 {
                targets.extend(&rule.body.targets);
            }
            open &= !rule.decided();
        }
        targets
    }

    fn is_valid(&self) -> bool {
        let mut reached = vec![0];
        for _ in 0..STATES {
            reached.extend(reached.clone().into_iter().flat_map(|state| self.targets_of(state)));
            reached.sort_unstable();
            reached.dedup();
        }
        let can_be_left = |state: usize| {
            self.states[state].is_terminal || self.targets_of(state).iter().any(|&to| to != state)
        };
        let rules: Vec<_> = (0..STATES).flat_map(|state| self.rules_of(state)).collect();
        let is_named = |name| rules.iter().any(|rule| rule.pattern.contains(name));
        reached.len() == STATES
            && (0..STATES).all(can_be_left)
            && self.events.generated_names().all(is_named)
    }
}

fn rules_of<'m>(states: &'m [State], groups: &'m [Group], state: usize) -> Vec<&'m Rule> {
    let around = groups.iter().filter(|group| group.states.contains(&state));
    let inherited = around.flat_map(|group| &group.rules).filter(|_| !states[state].is_terminal);
    states[state].rules.iter().chain(inherited).collect()
}

fn undecided<'m>(open: Set, rules: impl IntoIterator<Item = &'m Rule>) -> Set {
    rules.into_iter().fold(open, |open, rule| open & !rule.decided())
}

struct Author<'a> {
    random: &'a mut Random,
    style: Style,
    events: &'a Events,
    fields: &'a [Fields],
    has_corner: bool,
}

impl Author<'_> {
    fn state(&mut self, index: usize) -> State {
        let is_terminal = index == LAST && !self.random.one_in(3);
        let (fields, all) = (self.fields[index], self.events.all());
        let is_cornered = self.has_corner && CORNER.contains(&index);
        let targets: Vec<_> = if is_cornered { CORNER.into() } else { (0..STATES).collect() };
        let (goal, most) = match self.random.below(3) {
            _ if is_terminal => (0, 0),
            _ if is_cornered => (all, usize::MAX),
            0 => (self.random.pick(&self.events.sets()), usize::MAX),
            _ => (all, 1 + self.random.below(3)),
        };
        let mut rules = self.rules(all, goal, most, fields, &targets);
        // What is left open is then as little as can be.
        if most == usize::MAX && self.random.one_in(5) {
            rules.pop();
        }
        State { fields, is_terminal, is_external: false, rules }
    }

    fn groups(&mut self, states: &[State]) -> Vec<Group> {
        let everywhere: Vec<_> = (0..STATES).collect();
        let nested = self.random.pick(&GROUPS);
        let (mut groups, mut open) = (Vec::new(), 0);
        for members in nested.iter().copied().chain([&everywhere[..]]) {
            let heirs = members.iter().filter(|&&state| !states[state].is_terminal);
            open = heirs
                .map(|&state| undecided(self.events.all(), rules_of(states, &groups, state)))
                .fold(0, |all, set| all | set);
            let most = self.random.below(3);
            let rules = self.rules(open, open, most, Fields::Unit, &everywhere);
            open = undecided(open, &rules);
            groups.push(Group { states: members.into(), rules });
        }
        let body = if open == 0 || (!self.has_corner && self.random.one_in(2)) {
            Code::reject()
        } else {
            self.coder(&everywhere).go_to(LAST, &Scope::new(Fields::Unit, false))
        };
        let closing =
            Rule { pattern: "_".into(), alternatives: vec![self.events.all()], guard: None, body };
        groups[nested.len()].rules.push(closing);
        groups
    }

    /// Rules that each match something `open`, until `goal` is decided or there are `most`.
    fn rules(
        &mut self,
        mut open: Set,
        goal: Set,
        most: usize,
        fields: Fields,
        targets: &[usize],
    ) -> Vec<Rule> {
        let mut rules = Vec::new();
        while open & goal != 0 && rules.len() < most {
            let (pattern, alternatives, has_byte) = self.pattern(open, goal);
            let (mut scope, style) = (Scope::new(fields, has_byte), self.style);
            let mut coder = self.coder(targets);
            let has_guard = style == Style::Guarded && coder.random.one_in(2);
            let guard = has_guard.then(|| coder.guard(&mut scope));
            let depth = if style == Style::Plain { 0 } else { coder.random.below(3) };
            let body =
                if coder.random.one_in(5) { Code::reject() } else { coder.body(&scope, depth) };
            let rule = Rule { pattern, alternatives, guard, body };
            open &= !rule.decided();
            rules.push(rule);
        }
        rules
    }

    /// Its text, its alternatives, and whether it binds `$x`.
    fn pattern(&mut self, mut open: Set, goal: Set) -> (String, Vec<Set>, bool) {
        let count = self.random.pick(&[1, 1, 2, 3]);
        let (mut texts, mut sets, mut has_byte) = (Vec::new(), Vec::new(), false);
        while texts.len() < count && open & goal != 0 {
            let mut drawer = Drawer {
                random: self.random,
                uses_names: self.events.source != Source::Declared,
                may_bind: count == 1,
                has_bound: false,
            };
            let pattern = self.events.alternative(&mut drawer, self.style == Style::Plain);
            if pattern.set() & open & goal != 0 && is_of_use(&pattern, open) {
                open &= !pattern.set();
                has_byte = drawer.has_bound;
                sets.push(pattern.set());
                texts.push(pattern.text);
            }
        }
        let text = texts.join(" | ");
        let is_byte = self.events.source == Source::Byte;
        match self.random.below(6) {
            0..3 if is_byte => (format!("$x @ {}", grouped("pat", &text)), sets, true),
            0 if !has_byte => (format!("_whole @ {}", grouped("pat", &text)), sets, false),
            1 => (fragment("pat", &text), sets, has_byte),
            _ => (text, sets, has_byte),
        }
    }

    fn coder<'c>(&'c mut self, targets: &'c [usize]) -> Coder<'c> {
        let may_branch = self.style == Style::Guarded;
        Coder { random: self.random, states: self.fields, targets, may_branch }
    }
}

fn is_of_use(pattern: &Pattern, mut open: Set) -> bool {
    pattern.cases.iter().all(|case| {
        let is_new = case & open != 0;
        open &= !case;
        is_new
    })
}
