//! Compares seeded random machines with a plain `match` made of the same tokens, and their graphs
//! and proofs with what they really do. `tests/generators/matches/` writes them.

mod case;
mod compiler;
mod proofs;
mod vocabulary;

#[allow(
    clippy::all,
    dead_code,
    non_contiguous_range_endpoints,
    non_shorthand_field_patterns,
    non_snake_case,
    non_upper_case_globals,
    overlapping_range_endpoints,
    unused_parens,
    unused_variables,
    reason = "random code is not tidy"
)]
mod machines {
    use enumaton::Rejected;
    use enumaton_suite::typed::Untyped;

    use crate::case::{Case, Next, run};
    use crate::vocabulary::*;

    include!(concat!(env!("OUT_DIR"), "/matches.rs"));
}

use std::collections::BTreeSet;

use case::{Case, Edge};
use enumaton_suite::size;
use machines::cases;

/// The first fault of each machine that has one.
#[derive(Default)]
struct Faults(Vec<(&'static str, &'static str, String)>);

impl Faults {
    fn add(&mut self, case: &Case, fault: String) {
        if self.0.iter().all(|(name, ..)| *name != case.name) {
            self.0.push((case.name, case.source, fault));
        }
    }

    #[track_caller]
    fn assert_none(&self) {
        let list: String =
            self.0.iter().map(|(name, _, fault)| format!("{name}: {fault}\n")).collect();
        if let Some((name, source, _)) = self.0.first() {
            panic!("{list}\n{name} is:\n{source}");
        }
    }
}

#[test]
fn machines_do_what_a_match_does() {
    let (mut faults, mut refusals, mut stays, mut moves) = (Faults::default(), 0, 0, 0);
    for case in cases() {
        for step in &case.run.steps {
            let (what, derived, expected) = (&step.description, &step.derived, &step.expected);
            if derived != expected {
                faults.add(&case, format!("{what} gives {derived:?}, not {expected:?}"));
            }
            match step.edge {
                None => refusals += 1,
                Some(Edge { is_stay: true, .. }) => stays += 1,
                Some(_) => moves += 1,
            }
        }
    }
    faults.assert_none();
    assert!(
        refusals > size(750, 3_000) && stays > size(250, 1_000) && moves > size(2_000, 8_000),
        "{refusals} {stays} {moves}"
    );
}

#[test]
fn typed_steps_do_what_a_match_does() {
    let (mut faults, mut count) = (Faults::default(), 0);
    for case in cases() {
        for step in &case.run.steps {
            if step.typed.as_ref().is_some_and(|typed| *typed != step.expected) {
                faults
                    .add(&case, format!("{} gives {:?} when typed", step.description, step.typed));
            }
            count += usize::from(step.typed.is_some() && step.edge.is_some());
        }
    }
    faults.assert_none();
    assert!(count > size(750, 3_000), "{count}");
}

#[test]
fn explanations_agree_with_the_match() {
    let (mut faults, mut offered, mut withheld) = (Faults::default(), 0, 0);
    for case in cases() {
        let explained =
            || case.run.steps.iter().filter_map(|step| Some((step, step.explained.as_ref()?)));
        let named: BTreeSet<_> =
            explained().flat_map(|(_, (_, allowed, _))| allowed).copied().collect();
        let is_generated = !case.source.contains("event = ");
        for (step, (variant, allowed, refusal)) in explained() {
            let (what, is_accepted) = (&step.description, step.edge.is_some());
            if refusal.is_none() != is_accepted {
                faults.add(&case, format!("{what} is explained as {refusal:?}"));
            }
            let is_offered = allowed.contains(&&**variant);
            let has_no_data = what.ends_with(variant);
            if (is_generated || named.contains(&**variant))
                && is_offered != is_accepted
                && (is_accepted || has_no_data)
            {
                faults.add(&case, format!("{what}, though {allowed:?} are allowed"));
            }
            *if is_offered { &mut offered } else { &mut withheld } += 1;
        }
    }
    faults.assert_none();
    assert!(offered > size(1_250, 5_000) && withheld > size(500, 2_000), "{offered} {withheld}");
}

/// An edge for each alternative of a rule and each ending that it is seen to take.
fn edges_that_fire(case: &Case) -> Vec<Edge> {
    let fired = case.run.steps.iter().filter_map(|step| {
        let edge = step.edge?;
        let alternatives = case.alternatives[edge.from][step.rule];
        let alternative = alternatives.iter().position(|set| set >> step.event & 1 == 1).unwrap();
        Some((edge, step.rule, alternative))
    });
    fired.collect::<BTreeSet<_>>().into_iter().map(|(edge, ..)| edge).collect()
}

/// Returns how many edges it has checked.
#[track_caller]
fn assert_included(cases: &[Case], sides: fn(&Case) -> [Vec<Edge>; 2], fault: &str) -> usize {
    let (mut faults, mut count) = (Faults::default(), 0);
    for case in cases {
        let [part, mut whole] = sides(case);
        count += part.len();
        for edge in part {
            match whole.iter().position(|&other| other == edge) {
                Some(at) => _ = whole.swap_remove(at),
                None => faults.add(case, format!("{edge:?} {fault}")),
            }
        }
    }
    faults.assert_none();
    count
}

#[test]
fn every_transition_is_an_edge() {
    let sides = |case: &Case| [edges_that_fire(case), case.run.edges.clone()];
    let count = assert_included(&cases(), sides, "is missing from the graph");
    assert!(count > size(375, 1_500), "{count}");
}

#[test]
fn every_edge_can_fire_where_the_derive_can_tell() {
    let mut cases = cases();
    cases.retain(|case| case.is_unguarded && case.has_evident_cover);
    let sides = |case: &Case| [case.run.edges.clone(), edges_that_fire(case)];
    let count = assert_included(&cases, sides, "cannot fire");
    assert!(count > size(100, 400), "{count}");
}

#[test]
fn the_machines_use_every_feature() {
    let mut features = vec![
        // Patterns
        "..=",
        "kVK_Return",
        "THREE",
        "YES",
        "Color::WARM",
        "Some(",
        "Pair((",
        "Bits([",
        "Point {",
        // Events
        "#[events(",
        "event = Input",
        "event = &Input",
        "event = u8",
        "ENTER",
        "Halt",
        "ESCAPE",
        "Agree",
        "Input::",
        // Bodies
        "{ n }",
        "(_0)",
        ", tag }",
        "*n = ",
        "let n: u8",
        "let _0: u8",
        "let local: u8",
        "#[cfg(any())] None",
        "] Some(",
        "] absent",
        "] n",
        // Structure
        "#[group(G1",
        "terminal",
        "external",
        "on_transition",
        // Fragments
        "!$f",
        "2 * $f",
        "$x @ $f",
        "_whole @ $f",
        "=> $f",
        "$n: u8,",
        "{ n: u8,",
    ];
    if rustversion::cfg!(since(1.95)) {
        features.extend([") if let Some(n)", "&& let Some(", ") && !$f"]);
    }
    let cases = cases();
    let count = |feature: &str| cases.iter().filter(|case| case.source.contains(feature)).count();
    let mut rare: Vec<_> = features.into_iter().map(|feature| (feature, count(feature))).collect();
    // Without `if let` guards the draws differ, and a short run has no nested pair.
    rare.retain(|&(feature, count)| count < size(usize::from(feature != "Pair(("), 4));
    assert!(rare.is_empty(), "{rare:?}");
}
