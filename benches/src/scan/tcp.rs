use std::hint::black_box;

use crate::dispatch::derived::Tcp;
use crate::dispatch::event::Event;
use crate::dispatch::peers::{with_rust_fsm, with_smlang, with_statig};
use crate::dispatch::{COUNT, fastest, random_events};
use crate::row;
use crate::timing::race;

pub fn report() {
    let events = random_events(1.0);
    let translated: Vec<_> = events.iter().copied().map(with_smlang::translate).collect();
    let [ours, statig, smlang, rust_fsm] = race(
        COUNT,
        [
            &|| by_scan(black_box(&events)),
            &|| with_statig::run(black_box(&events)),
            &|| with_smlang::run(black_box(&translated)),
            &|| with_rust_fsm::run(black_box(&events)),
        ],
    );
    let (peer, theirs) = fastest([statig, smlang, rust_fsm]);
    row("`scan`: TCP, random valid events", "ns", ours, (&peer, theirs));
}

#[inline(never)]
fn by_scan(events: &[Event]) -> (String, usize) {
    let mut state = Tcp::Closed;
    let accepted = state.scan(events).map_or_else(|(index, _)| index, |()| events.len());
    (format!("{state:?}"), accepted)
}
