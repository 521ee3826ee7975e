//! Input that comes in slices of 1 to 16 events. Each row is the length at which `scan` does worst.

use std::fmt::Debug;
use std::hint::black_box;

use super::csv::{self, Csv, Ends};
use super::utf8::{self, Utf8};
use crate::dispatch::derived::Tcp;
use crate::dispatch::random_events;
use crate::timing::race;
use crate::{probe, row};

const COUNT: usize = 100_000;

/// Two copies of one tight loop can differ by a third through where their branches happen to lie.
pub fn report_aligned() {
    let flags = "build.rustflags = ['-Cllvm-args=-align-all-nofallthru-blocks=6']";
    let arguments = [
        "run",
        "--release",
        "--config",
        flags,
        "--target-dir",
        "target/aligned",
        "--",
        "--short",
        ", aligned",
    ];
    probe::cargo(env!("CARGO_MANIFEST_DIR").as_ref(), &arguments);
}

pub fn report(build: &str) {
    compare(
        ["TCP", build],
        &random_events(1.0),
        || Tcp::Closed,
        |state, events| state.scan(events).is_ok(),
        |state, events| events.iter().all(|&event| state.handle(event).is_ok()),
    );
    compare(
        ["UTF-8, 2% not ASCII", build],
        &utf8::text(0.02),
        || Utf8::Whole,
        |state, bytes| state.scan(bytes).is_ok(),
        |state, bytes| bytes.iter().all(|&byte| state.handle(byte).is_ok()),
    );
    compare(
        ["CSV", build],
        &csv::text(),
        || (Csv::Start, Ends::default()),
        |(state, ends), bytes| state.scan(bytes, |index, end| ends.note(index, end)).is_ok(),
        |(state, ends), bytes| {
            let mut step = |(index, &byte)| {
                state.handle(byte).map(|end| end.map(|end| ends.note(index, end))).is_ok()
            };
            bytes.iter().enumerate().all(&mut step)
        },
    );
}

fn compare<State: Debug, Event>(
    [name, build]: [&str; 2],
    events: &[Event],
    first: impl Fn() -> State,
    scan: impl Fn(&mut State, &[Event]) -> bool,
    step: impl Fn(&mut State, &[Event]) -> bool,
) {
    let events = &events[..COUNT];
    let times = (1..=16).map(|length| {
        let ours = || in_slices(first(), events, length, &scan);
        (length, race(COUNT, [&ours, &|| in_slices(first(), events, length, &step)]))
    });
    let ratio = |[ours, theirs]: [f64; 2]| theirs / ours;
    if let Some((length, [ours, theirs])) = times.min_by(|a, b| ratio(a.1).total_cmp(&ratio(b.1))) {
        let work = format!("`scan`: {name}, slices of 1 to 16{build}");
        row(&work, "ns", ours, (&format!("`handle` in a loop, at {length}"), theirs));
    }
}

#[inline(never)]
fn in_slices<State: Debug, Event>(
    mut state: State,
    events: &[Event],
    length: usize,
    take: impl Fn(&mut State, &[Event]) -> bool,
) -> String {
    assert!(events.chunks(black_box(length)).all(|slice| take(&mut state, slice)));
    format!("{state:?}")
}
