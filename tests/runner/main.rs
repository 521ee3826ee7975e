//! Machines in time. `tests/oracle` checks them at random too.

mod deferral;
mod generics;
mod giving_way;
mod laws;
mod on_a_stream;
mod on_a_thread;
mod on_tokio;
mod restoring;
mod simulation;
mod timer_rules;
mod timers;

use std::fmt::{Debug, Display};
use std::time::Duration;

const fn secs(seconds: u64) -> Duration {
    Duration::from_secs(seconds)
}

fn stored<Time>(timers: impl Iterator<Item = (impl Display, Time)>) -> Vec<(String, Time)> {
    timers.map(|(name, due)| (name.to_string(), due)).collect()
}

/// Steps until nothing is due, and gives the results.
fn drain<Step: Debug>(step: impl FnMut() -> Option<Step>) -> Vec<Step> {
    let results: Vec<_> = std::iter::from_fn(step).take(101).collect();
    assert!(results.len() <= 100, "the runner never rests");
    results
}
