//! A ring of 5,000 states, and a statechart of 500, which the build script writes.

use enumaton::StateMachine;

include!(concat!(env!("OUT_DIR"), "/large.rs"));

#[test]
fn a_ring_of_five_thousand_states_goes_round() {
    let mut ring = Ring::S0;
    for index in (1..5_000).chain([0]) {
        ring.next();
        assert_eq!(format!("s{index}").parse::<RingKind>(), Ok(ring.kind()));
    }
    assert!(ring.jam().is_err() && ring.is_s0());
    assert_eq!(Ring::GRAPH.shortest_path(RingKind::S0, RingKind::S4999).unwrap().len(), 4_999);
}

#[test]
fn five_hundred_states_carry_data_through_hooks() {
    let (mut chain, mut entries) = (Chain::S0(String::from("load")), 0);
    (0..499).for_each(|_| chain.next(&mut entries));
    assert_eq!((chain.to_string(), entries), ("S499 load".into(), 499));
}
