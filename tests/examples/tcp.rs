//! The sequences of RFC 9293, figures 6, 7, 12 and 13.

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
