//! The TCP machine: 11 states, 10 events and 20 edges.

mod by_hand;
pub mod derived;
pub mod event;
pub mod peers;

use std::fmt::Debug;
use std::hint::black_box;

use by_hand::{EVENTS, Tcp};
use event::Event;
use peers::{with_rust_fsm, with_smlang, with_statig};

use crate::timing::race;
use crate::{probe, row};

pub const COUNT: usize = 1_000_000;

pub fn report() {
    report_as("release");
}

pub fn report_with_fat_lto() {
    let arguments = ["run", "--profile", "fat", "--", "--dispatch", "fat LTO"];
    probe::cargo(env!("CARGO_MANIFEST_DIR").as_ref(), &arguments);
}

pub fn report_as(profile: &str) {
    use Event::{Ack, ActiveOpen, Close, Fin, SynAck, Timeout};
    let cycle = [ActiveOpen, SynAck, Close, Ack, Fin, Timeout].into_iter().cycle();
    for (name, events) in [
        ("random valid events", random_events(1.0)),
        ("half invalid events", random_events(0.5)),
        ("a repeating cycle", cycle.take(COUNT).collect()),
    ] {
        let translated: Vec<_> = events.iter().copied().map(with_smlang::translate).collect();
        let [ours, table, by_match, statig, smlang, rust_fsm] = race(
            COUNT,
            [
                &|| run(derived::Tcp::Closed, &events, derived::step),
                &|| run(Tcp::Closed, &events, by_hand::step_by_table),
                &|| run(Tcp::Closed, &events, by_hand::step_by_match),
                &|| with_statig::run(black_box(&events)),
                &|| with_smlang::run(black_box(&translated)),
                &|| with_rust_fsm::run(black_box(&events)),
            ],
        );
        let (peer, theirs) = fastest([statig, smlang, rust_fsm]);
        let work = format!("TCP, {name}, {profile}");
        row(&work, "ns", ours, (&peer, theirs));
        row("", "ns", ours, ("hand-written table", table));
        row("", "ns", ours, ("hand-written `match`", by_match));
    }
}

pub fn fastest([statig, smlang, rust_fsm]: [f64; 3]) -> (String, f64) {
    let mut peers = [("statig", statig), ("smlang", smlang), ("rust-fsm", rust_fsm)];
    peers.sort_by(|left, right| left.1.total_cmp(&right.1));
    (format!("fastest peer: {}", peers[0].0), peers[0].1)
}

#[inline(never)]
fn run<State: Debug>(
    mut state: State,
    events: &[Event],
    step: impl Fn(&mut State, Event) -> bool,
) -> (String, usize) {
    let accepted = black_box(events).iter().filter(|&&event| step(&mut state, event)).count();
    (format!("{state:?}"), accepted)
}

pub fn random_events(share_of_valid: f64) -> Vec<Event> {
    let (mut random, mut state) = (fastrand::Rng::with_seed(1), Tcp::Closed);
    let next = |_| {
        let is_valid = random.f64() < share_of_valid;
        loop {
            let (event, mut after) = (EVENTS[random.usize(..EVENTS.len())], state);
            if by_hand::step_by_match(&mut after, event) == is_valid {
                state = after;
                return event;
            }
        }
    };
    (0..COUNT).map(next).collect()
}
