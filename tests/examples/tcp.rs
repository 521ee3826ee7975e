//! The sequences of RFC 9293, figures 6, 7, 12 and 13, and every other that two peers can make.

#[path = "../../examples/tcp.rs"]
#[expect(dead_code, reason = "only its machine is used")]
mod example;

use std::collections::VecDeque;

use example::{Segment, Tcp, TcpEvent};

use crate::{failure, run};

const HANDSHAKE: &str = "b passive-open, a active-open, b read, a read, b read";

fn trace(steps: &str) -> Vec<String> {
    let run = run("tcp", &steps.split(", ").collect::<Vec<_>>());
    assert!(run.is_success, "{run:?}");
    run.stdout.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

fn once_established(steps: &str) -> Vec<String> {
    trace(&format!("{HANDSHAKE}, {steps}")).split_off(5)
}

#[test]
fn three_way_handshake() {
    let expected = [
        "B PassiveOpen LISTEN",
        "A ActiveOpen SYN-SENT sends SYN",
        "B Receive SYN SYN-RECEIVED sends SYN,ACK",
        "A Receive SYN,ACK ESTABLISHED sends ACK",
        "B Receive ACK ESTABLISHED",
    ];
    assert_eq!(trace(HANDSHAKE), expected);
}

#[test]
fn simultaneous_open() {
    let expected = [
        "A ActiveOpen SYN-SENT sends SYN",
        "B ActiveOpen SYN-SENT sends SYN",
        "A Receive SYN SYN-RECEIVED sends SYN,ACK",
        "B Receive SYN SYN-RECEIVED sends SYN,ACK",
        "A Receive SYN,ACK ESTABLISHED",
        "B Receive SYN,ACK ESTABLISHED",
    ];
    assert_eq!(trace("a active-open, b active-open, a read, b read, a read, b read"), expected);
}

#[test]
fn normal_close() {
    let expected = [
        "A Close FIN-WAIT-1 sends FIN",
        "B Receive FIN CLOSE-WAIT sends ACK",
        "A Receive ACK FIN-WAIT-2",
        "B Close LAST-ACK sends FIN,ACK",
        "A Receive FIN,ACK TIME-WAIT sends ACK",
        "B Receive ACK CLOSED",
        "A Timeout CLOSED",
    ];
    let steps = "a close, b read, a read, b close, a read, b read, a timeout";
    assert_eq!(once_established(steps), expected);
}

#[test]
fn simultaneous_close() {
    let expected = [
        "A Close FIN-WAIT-1 sends FIN",
        "B Close FIN-WAIT-1 sends FIN",
        "A Receive FIN CLOSING sends ACK",
        "B Receive FIN CLOSING sends ACK",
        "A Receive ACK TIME-WAIT",
        "B Receive ACK TIME-WAIT",
        "A Timeout CLOSED",
        "B Timeout CLOSED",
    ];
    let steps = "a close, b close, a read, b read, a read, b read, a timeout, b timeout";
    assert_eq!(once_established(steps), expected);
}

#[test]
fn a_reset_returns_to_listen_only_after_a_passive_open() {
    assert_eq!(trace("a passive-open, a receive syn, a receive rst")[2], "A Receive RST LISTEN");
    assert_eq!(trace("a active-open, a receive syn, a receive rst")[2], "A Receive RST CLOSED");
}

#[test]
fn a_call_that_the_diagram_lacks_is_refused() {
    assert_eq!(run("tcp", &["a close"]), failure("", "error: state Closed refuses event Close\n"));
}

#[test]
fn the_ack_of_a_syn_is_not_taken_for_the_ack_of_a_fin() {
    let steps = "a passive-open, b active-open, a read, a close, b read, a read, b read, a read";
    let expected = [
        "A Close FIN-WAIT-1 sends FIN",
        "B Receive SYN,ACK ESTABLISHED sends ACK",
        "A Receive ACK FIN-WAIT-1",
        "B Receive FIN CLOSE-WAIT sends ACK",
        "A Receive ACK FIN-WAIT-2",
    ];
    assert_eq!(trace(steps)[3..], expected);
}

#[derive(Debug, Clone, PartialEq)]
struct Peer {
    state: Tcp,
    incoming: VecDeque<Segment>,
    /// Each peer opens once, or else it could fill the wire with SYNs without end.
    has_opened: bool,
}

/// Where each call that is accepted, and each read, leads.
fn successors(peers: &[Peer; 2]) -> Vec<[Peer; 2]> {
    use TcpEvent::{ActiveOpen, Close, PassiveOpen, Receive, Send, Timeout};
    let mut successors = Vec::new();
    for (at, peer) in peers.iter().enumerate() {
        let opens = [PassiveOpen, ActiveOpen].into_iter().filter(|_| !peer.has_opened);
        let read = peer.incoming.front().map(|&segment| Receive(segment));
        for event in opens.chain([Send, Close, Timeout]).chain(read) {
            let (mut next, is_read) = (peers.clone(), matches!(event, Receive(_)));
            next[at].has_opened |= matches!(event, PassiveOpen | ActiveOpen);
            next[at].incoming.drain(..usize::from(is_read));
            match next[at].state.handle(event) {
                Ok(sent) => {
                    next[1 - at].incoming.extend(sent);
                    successors.push(next);
                }
                Err(refusal) => assert!(!is_read, "{refusal} in {peers:?}"),
            }
        }
    }
    successors
}

#[test]
fn in_every_interleaving_no_segment_is_refused_and_the_peers_can_finish() {
    let fresh = Peer { state: Tcp::Closed, incoming: VecDeque::new(), has_opened: false };
    let mut reached = vec![[fresh.clone(), fresh]];
    let mut edges: Vec<Vec<usize>> = Vec::new();
    while let Some(peers) = reached.get(edges.len()) {
        let targets = successors(peers).into_iter().map(|next| {
            reached.iter().position(|known| *known == next).unwrap_or_else(|| {
                reached.push(next);
                reached.len() - 1
            })
        });
        edges.push(targets.collect());
    }

    let is_done = |peer: &Peer| peer.state == Tcp::Closed && peer.incoming.is_empty();
    let mut can_finish = Vec::from_iter(reached.iter().map(|peers| peers.iter().all(is_done)));
    while let Some(at) = (0..reached.len())
        .find(|&at| !can_finish[at] && edges[at].iter().any(|&next| can_finish[next]))
    {
        can_finish[at] = true;
    }
    for (peers, can_finish) in reached.iter().zip(can_finish) {
        assert!(can_finish, "{peers:?}");
    }
    for name in <Tcp as enumaton::Text>::NAMES {
        assert!(reached.iter().any(|[a, _]| a.state.variant_name() == *name), "{name}");
    }
}
