//! A ring of 5,000 states, and a statechart of 500, which the build script writes. They are smaller
//! in the short run.

use enumaton::StateMachine;

include!(concat!(env!("OUT_DIR"), "/large.rs"));

#[test]
fn a_large_ring_goes_round() {
    let mut ring = Ring::S0;
    for index in (1..RING_STATES).chain([0]) {
        ring.next();
        assert_eq!(format!("s{index}").parse::<RingKind>(), Ok(ring.kind()));
    }
    assert!(ring.jam().is_err() && ring.is_s0());
    let last = RingKind::VARIANTS[RING_STATES - 1];
    assert_eq!(Ring::GRAPH.shortest_path(RingKind::S0, last).unwrap().len(), RING_STATES - 1);
}

#[test]
fn a_long_chain_carries_data_through_hooks() {
    let (mut chain, mut entries) = (Chain::S0(String::from("load")), 0);
    let last = CHAIN_STATES - 1;
    (0..last).for_each(|_| chain.next(&mut entries));
    assert_eq!((chain.to_string(), entries), (format!("S{last} load"), last));
}
