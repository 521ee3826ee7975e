//! Random machines for `scan`, of each size at which its tables change their layout.

use crate::random::Random;
use crate::typed::{self, Call};

#[derive(Clone, Copy, PartialEq)]
enum Events {
    Bytes,
    /// That many inferred ones.
    Generated(usize),
    /// `Key`, which has constants, as `tests/scan/random.rs` has it.
    Own,
    Reference,
}

const KEYS: [&str; 7] = ["Up", "Down", "Return", "Digit(_)", "ENTER", "ZERO", "Key::Tab"];

pub fn source() -> String {
    let sorts = [
        Events::Bytes,
        Events::Generated(5),
        Events::Generated(20),
        Events::Own,
        Events::Reference,
    ];
    let small =
        [2, 9, 10, 15, 16].into_iter().flat_map(|states| sorts.map(|events| (states, events)));
    let large = [
        (4, Events::Bytes),
        (40, Events::Bytes),
        (255, Events::Generated(16)),
        (300, Events::Bytes),
    ];
    let (mut modules, mut calls) = (String::new(), String::new());
    // Four has no factor in common with the five sorts, so the short run meets each size and sort.
    for (seed, (states, events)) in small.chain(large).enumerate().step_by(crate::size(4, 1)) {
        let variants = [(false, false), (true, false), (seed % 2 == 0, true)];
        for (has_output, has_hook) in variants.into_iter().filter(|&(_, hook)| !hook || states == 9)
        {
            let name = format!("m{seed}_{has_output}_{has_hook}");
            let mut maker = Maker { random: Random(seed as u64), states, events, has_output };
            modules += &format!(
                "#[allow(overlapping_range_endpoints, non_contiguous_range_endpoints, clippy::all)]\nmod {name} {{\nuse super::*;\n{}}}\n",
                maker.module(has_hook)
            );
            calls += &format!("{name}::check(tally);\n");
        }
    }
    format!("{modules}fn check_all(tally: &mut Tally) {{\n{calls}}}\n")
}

struct Maker {
    random: Random,
    states: usize,
    events: Events,
    has_output: bool,
}

impl Maker {
    fn module(&mut self, has_hook: bool) -> String {
        let (key, event, alphabet) = match self.events {
            Events::Bytes => ("event = u8,", "u8", "Vec::from_iter(0..=255)"),
            Events::Generated(_) => ("", "MEvent", "MEvent::VARIANTS"),
            Events::Own => ("event = Key,", "Key", "KEYS"),
            Events::Reference => ("event = &Key,", "&'static Key", "KEYS.each_ref()"),
        };
        let declared = match self.events {
            Events::Generated(count) => format!("#[events({})]", generated(count).join(", ")),
            _ => String::new(),
        };
        let output = if self.has_output { "output = usize," } else { "" };
        let hook = if has_hook { "on_transition = |_, _| ()" } else { "" };
        let states: String = (0..self.states).map(|state| self.state(state)).collect();
        let (rest, inherited) = (self.action(true), self.action(false));
        let sort = if self.has_output { "with_outputs" } else { "without_outputs" };
        let (typestate, function, typed_check) = match self.events {
            Events::Generated(5) if self.has_output => {
                ("typestate,", self.by_types(), "compare_typed!(tally, M, by_types);")
            }
            _ => ("", String::new(), ""),
        };
        format!(
            "#[derive(Debug, Clone, Copy, PartialEq, StateMachine)]\n\
             #[machine(scan, {typestate} omit(display, from_str, predicates, methods), {key} {output} {hook})]\n{declared}\n\
             #[group(G = S0, on(_ => {inherited}))] #[on(_ => {rest})]\nenum M {{\n{states}}}\n\
             {function}pub fn check(tally: &mut Tally) {{\n{typed_check}\n\
             assert_eq!(implements!(M: Tabled<{event}>), {});\n{sort}!(tally, M, &{alphabet});\n}}\n",
            !has_hook,
        )
    }

    /// These are the random machines that have outputs, so they also check those of `typestate`.
    fn by_types(&self) -> String {
        let calls = generated(5).into_iter().map(|name| Call {
            pattern: format!("MEvent::{name}"),
            method: name.to_lowercase(),
            parameters: Vec::new(),
        });
        let signature = "by_types(machine: M, event: MEvent) -> Untyped<M, Option<usize>, Rejected<MKind, MEvent>>";
        typed::step(signature, "M", self.states, &Vec::from_iter(calls), false)
    }

    /// The first rule leads on round a ring, so that every state is reached and left.
    fn state(&mut self, state: usize) -> String {
        let patterns = self.patterns(state);
        let mut rules = format!("{} => S{}", patterns[0], (state + 1) % self.states);
        for pattern in &patterns[1..] {
            let action = self.action(false);
            rules += &match action.strip_suffix("7)").filter(|_| self.events == Events::Bytes) {
                Some(start) => format!(", byte @ {pattern} => {start}usize::from(byte))"),
                None => format!(", {pattern} => {action}"),
            };
        }
        format!("#[on({rules})] S{state},\n")
    }

    /// They may overlap, and each matches something that the earlier ones do not.
    fn patterns(&mut self, state: usize) -> Vec<String> {
        let mut names = match self.events {
            Events::Bytes => {
                let (mut end, mut patterns) = (self.random.below(30), Vec::new());
                for _ in 0..=self.random.below(5) {
                    let start = end.saturating_sub(self.random.below(8));
                    end += 1 + self.random.below(40);
                    patterns.push(format!("{start}..={end}"));
                }
                patterns.extend(self.random.one_in(3).then(|| "HIGH".to_owned()));
                return patterns;
            }
            Events::Generated(count) => generated(count),
            Events::Own => KEYS.map(str::to_owned).to_vec(),
            Events::Reference => KEYS[..4].iter().map(|&key| key.to_owned()).collect(),
        };
        let count = 1 + self.random.below(names.len() - 1);
        let first = names.remove(state % names.len());
        let others = (1..count).map(|_| names.remove(self.random.below(names.len())));
        [first].into_iter().chain(others).collect()
    }

    fn action(&mut self, may_be_all: bool) -> String {
        let ending = match self.random.below(8) {
            0 if !may_be_all => return "reject".to_owned(),
            0..5 => "stay".to_owned(),
            _ => format!("S{}", self.random.below(self.states)),
        };
        match self.has_output && self.random.one_in(2) {
            true => format!("({ending}, {})", self.random.below(8)),
            false => ending,
        }
    }
}

fn generated(count: usize) -> Vec<String> {
    (0..count).map(|event| format!("E{event}")).collect()
}
