//! Compares the compiler's verdict on each property with a search of what the machine does.

use std::collections::BTreeSet;

use enumaton_suite::size;

use crate::case::Case;
use crate::{Faults, cases, compiler};

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    OnlyAfter,
    NeverAfter,
    AlwaysReachable,
}

struct Property {
    text: String,
    sort: Sort,
    /// Whether it has to compile, or has to fail. `None` where the manual allows both.
    verdict: Option<bool>,
}

type Nodes = BTreeSet<usize>;

fn flood(starts: impl IntoIterator<Item = usize>, next: impl Fn(usize) -> Vec<usize>) -> Nodes {
    let (mut reached, mut pending) = (Nodes::new(), Vec::from_iter(starts));
    while let Some(node) = pending.pop() {
        if reached.insert(node) {
            pending.extend(next(node));
        }
    }
    reached
}

/// Searches the values of the enum, so guards and data count.
struct Search<'c> {
    case: &'c Case,
    /// For each value, those that an event leads to, and whether it does so by `stay`.
    steps: Vec<BTreeSet<(usize, bool)>>,
}

impl<'c> Search<'c> {
    fn new(case: &'c Case) -> Self {
        let mut steps = vec![BTreeSet::new(); case.run.states.len()];
        for step in &case.run.steps {
            steps[step.before].extend(step.edge.map(|edge| (step.after, edge.is_stay)));
        }
        Self { case, steps }
    }

    fn is_in(&self, value: usize, states: &[usize]) -> bool {
        states.contains(&self.case.run.states[value])
    }

    fn reach(&self, from: impl IntoIterator<Item = usize>, avoided: &[usize]) -> Nodes {
        let is_open = |&value: &usize| !self.is_in(value, avoided);
        let next =
            |value: usize| self.steps[value].iter().map(|step| step.0).filter(is_open).collect();
        flood(from.into_iter().filter(is_open), next)
    }

    fn reach_from_starts(&self, avoided: &[usize]) -> Nodes {
        self.reach(
            (0..self.steps.len()).filter(|&value| self.is_in(value, self.case.starts)),
            avoided,
        )
    }

    fn meets(&self, values: &Nodes, states: &[usize]) -> bool {
        values.iter().any(|&value| self.is_in(value, states))
    }

    fn only_after(&self, goal: &[usize], gate: &[usize]) -> Option<bool> {
        self.verdict_on_paths(!self.meets(&self.reach_from_starts(gate), goal))
    }

    fn never_after(&self, goal: &[usize], cause: &[usize]) -> Option<bool> {
        let causes = self.reach_from_starts(&[]).into_iter().filter(|&at| self.is_in(at, cause));
        let moves = causes.flat_map(|value| &self.steps[value]).filter(|(_, is_stay)| !is_stay);
        self.verdict_on_paths(!self.meets(&self.reach(moves.map(|step| step.0), &[]), goal))
    }

    /// An edge that cannot fire may give a counterexample to what is true.
    fn verdict_on_paths(&self, is_true: bool) -> Option<bool> {
        (!is_true || (self.case.is_unguarded && self.case.has_evident_cover)).then_some(is_true)
    }

    fn always_reachable(&self, goal: &[usize]) -> Option<bool> {
        let reached = self.reach_from_starts(&[]);
        if self.case.is_unguarded {
            return Some(reached.iter().all(|&value| self.meets(&self.reach([value], &[]), goal)));
        }
        // A guard or a branch may block the way that a proof has found, but there has to be one.
        let has_way = |&value: &usize| {
            let targets = |state: usize| self.case.possible_targets[state].to_vec();
            flood([self.case.run.states[value]], targets).iter().any(|state| goal.contains(state))
        };
        (!reached.iter().all(has_way)).then_some(false)
    }
}

fn properties(case: &Case) -> Vec<Property> {
    let states = (0..case.possible_targets.len()).map(|state| (format!("S{state}"), vec![state]));
    let groups =
        case.groups.iter().enumerate().map(|(at, group)| (format!("G{at}"), group.to_vec()));
    let sides: Vec<_> = states.chain(groups).chain([("S1 | S4".into(), vec![1, 4])]).collect();
    let (search, mut properties) = (Search::new(case), Vec::new());
    let mut add = |text, sort, verdict| properties.push(Property { text, sort, verdict });
    for (name, goal) in &sides {
        let verdict = search.always_reachable(goal);
        add(format!("{name} always reachable"), Sort::AlwaysReachable, verdict);
        for (other, states) in &sides {
            let (only, never) = (search.only_after(goal, states), search.never_after(goal, states));
            add(format!("{name} only after {other}"), Sort::OnlyAfter, only);
            add(format!("{name} never after {other}"), Sort::NeverAfter, never);
        }
    }
    properties.retain(|property| property.verdict.is_some());
    properties
}

#[test]
fn false_properties_do_not_compile_and_true_ones_do() {
    let cases = cases();
    let properties: Vec<_> = cases.iter().map(properties).collect();
    let claims = cases.iter().zip(&properties).map(|(case, properties)| {
        (case, properties.iter().map(|property| &*property.text).collect())
    });
    let refusals = compiler::refusals(&claims.collect::<Vec<_>>());
    let mut faults = Faults::default();
    for (index, case) in cases.iter().enumerate() {
        for Property { text, verdict, .. } in &properties[index] {
            match (verdict, refusals.get(&(index, text))) {
                (Some(true), Some(error)) => faults.add(case, format!("`{text}` is true: {error}")),
                (Some(false), None) => faults.add(case, format!("`{text}` is false, and compiles")),
                _ => {}
            }
        }
    }
    faults.assert_none();

    let by_rustc = refusals.values().filter(|error| error.contains("unreachable pattern")).count();
    assert!(by_rustc >= size(10, 40), "{by_rustc}");
    let sorts = [Sort::OnlyAfter, Sort::NeverAfter, Sort::AlwaysReachable];
    let counts = sorts.map(|sort| {
        let of_sort = || properties.iter().flatten().filter(|property| property.sort == sort);
        [false, true].map(|verdict| of_sort().filter(|one| one.verdict == Some(verdict)).count())
    });
    assert!(counts.as_flattened().iter().all(|&count| count >= size(25, 100)), "{counts:?}");
}

/// A proof is hardest where only the cover of several patterns closes the way out of a trap.
#[test]
fn some_traps_are_closed_only_by_patterns_together() {
    let is_trapped = |case: &&Case| {
        let last = case.possible_targets.len() - 1;
        let has_way_out = case.source.contains("\n        _ => S4");
        case.is_unguarded
            && has_way_out
            && Search::new(case).always_reachable(&[last]) == Some(false)
    };
    let cases = cases();
    let counts = [false, true].map(|is_evident| {
        cases.iter().filter(is_trapped).filter(|case| case.has_evident_cover == is_evident).count()
    });
    assert!(counts.iter().all(|&count| count >= size(1, 4)), "{counts:?}");
}
