//! Runs machines in an unkind world, and checks the runner's laws on what the world saw.
//!
//! There is no model of the runner here. `laws` reads only the trace.

mod drivers;
mod laws;
mod machines;
mod trace;
mod world;

use std::collections::BTreeMap;

use trace::Trace;

/// Fails with the first seed that breaks each law.
fn simulate(seeds: u64, run: fn(u64) -> Trace) {
    let (mut broken, mut hardships) = (BTreeMap::new(), BTreeMap::new());
    for seed in 0..seeds {
        let report = laws::check(&run(seed));
        for (law, how) in report.broken {
            broken.entry(law).or_insert(format!("seed {seed}: {how}"));
        }
        for hardship in report.hardships {
            *hardships.entry(hardship).or_insert(0) += 1;
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
    assert_eq!(hardships.len(), laws::HARDSHIPS, "the world was too kind: {hardships:#?}");
}

#[test]
fn step() {
    simulate(400, drivers::step);
}

#[test]
fn storing_and_restoring_changes_nothing_that_follows() {
    for seed in 0..200 {
        let [kept, restored] =
            [false, true].map(|restores| drivers::step_and_restore(seed, restores));
        let difference =
            kept.entries.iter().zip(&restored.entries).find(|(kept, restored)| kept != restored);
        assert_eq!((difference, kept.entries.len()), (None, restored.entries.len()), "seed {seed}");
    }
}

#[test]
fn step_async() {
    simulate(400, drivers::step_async);
}

#[test]
fn wait() {
    simulate(60, drivers::wait);
}

#[test]
fn wait_async() {
    simulate(400, drivers::wait_async);
}
