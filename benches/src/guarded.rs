//! A machine with data, guards and a context, counted in instructions by callgrind.

use std::hint::black_box;

use enumaton::{Rejected, StateMachine};

use crate::{instructions, row};

const COUNT: usize = 200_000;

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = Event, context = Limits)]
#[on(Close => Disconnected)]
enum Connection {
    #[on(Connect { host } if !host.is_empty() => Connecting { host, retries: 0 }, _ => reject)]
    Disconnected,
    #[on(
        Accepted(id) => Connected { host, id },
        Timeout if *retries < ctx.max_retries => { *retries += 1; stay }
        Timeout => Disconnected,
        Connect { .. } | Data(_) => reject,
    )]
    Connecting { host: String, retries: u32 },
    #[on(
        Data(bytes) if bytes <= ctx.max_bytes => { ctx.received += *id + bytes; stay }
        Timeout => Connecting { host, retries: 0 },
        Connect { .. } | Accepted(_) | Data(_) => reject,
    )]
    Connected { host: String, id: u64 },
}

#[derive(Debug)]
enum Event {
    Connect { host: String },
    Accepted(u64),
    Data(u64),
    Timeout,
    Close,
}

#[derive(Debug, PartialEq)]
struct Limits {
    max_retries: u32,
    max_bytes: u64,
    received: u64,
}

type Outcome = Result<(), Rejected<ConnectionKind, Event>>;

#[inline(never)]
fn step_derived(state: &mut Connection, event: Event, limits: &mut Limits) -> Outcome {
    state.handle(event, limits)
}

#[inline(never)]
fn step_by_hand(state: &mut Connection, event: Event, limits: &mut Limits) -> Outcome {
    use Connection::{Connected, Connecting, Disconnected};
    match (&mut *state, event) {
        (Disconnected, Event::Connect { host }) if !host.is_empty() => {
            *state = Connecting { host, retries: 0 };
        }
        (Connecting { host, .. }, Event::Accepted(id)) => {
            *state = Connected { host: std::mem::take(host), id };
        }
        (Connecting { retries, .. }, Event::Timeout) if *retries < limits.max_retries => {
            *retries += 1;
        }
        (Connected { id, .. }, Event::Data(bytes)) if bytes <= limits.max_bytes => {
            limits.received += *id + bytes;
        }
        (Connected { host, .. }, Event::Timeout) => {
            *state = Connecting { host: std::mem::take(host), retries: 0 };
        }
        (Connecting { .. }, Event::Timeout)
        | (Connecting { .. } | Connected { .. }, Event::Close) => {
            *state = Disconnected;
        }
        (_, event) => return Err(Rejected { state: state.kind(), event }),
    }
    Ok(())
}

fn run(contender: &str) -> (Connection, Limits, usize) {
    let step = if contender == "derived" { step_derived } else { step_by_hand };
    let mut random = fastrand::Rng::with_seed(1);
    let events = (0..COUNT).map(|_| match random.u8(..10) {
        0 | 1 => Event::Connect { host: "db".into() },
        2 | 3 => Event::Accepted(random.u64(..100)),
        4..7 => Event::Data(random.u64(..2_000)),
        7 | 8 => Event::Timeout,
        _ => Event::Close,
    });
    let mut state = Connection::Disconnected;
    let mut limits = black_box(Limits { max_retries: 2, max_bytes: 1_500, received: 0 });
    let accepted = events.filter_map(|event| step(&mut state, event, &mut limits).ok()).count();
    (state, limits, accepted)
}

pub fn run_once(contender: &str) {
    black_box(run(contender));
}

/// Counts inside the step function alone, with the `free` of a host that it drops.
fn instructions(contender: &str) -> Option<f64> {
    Some(
        instructions::count(&format!("step_{contender}"), &["--guarded", contender])?
            / COUNT as f64,
    )
}

pub fn report() {
    assert_eq!(run("derived"), run("by_hand"));
    match instructions("derived").zip(instructions("by_hand")) {
        Some((ours, theirs)) => {
            row("Data, guards and a context", "instr.", ours, ("hand-written `match`", theirs));
        }
        None => eprintln!("counting instructions needs valgrind"),
    }
}
