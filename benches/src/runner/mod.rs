//! A machine with timers, on a made-up clock. Each input is a time and an event: a timer that is
//! due by then fires first.

#[cfg(feature = "state-machines")]
mod peer;

use std::hint::black_box;
use std::time::Duration;

use enumaton::{Runner, StateMachine};

use crate::row;
use crate::timing::race;

const COUNT: usize = 200_000;
const DIALING: Duration = Duration::from_millis(5);
const OPEN: Duration = Duration::from_millis(12);

#[derive(Debug, Clone, Copy, StateMachine)]
#[machine(event = Event)]
enum Line {
    #[on(Dial => Dialing, Accept | Data | Timeout => stay)]
    Idle,
    #[state(after(DIALING) => Timeout)]
    #[on(Accept => Open, Timeout => Idle, Dial | Data => stay)]
    Dialing,
    #[state(after(OPEN) => Timeout)]
    #[on(Dial => Dialing, Timeout => Idle, Accept | Data => stay)]
    Open,
}

#[derive(Debug, Clone, Copy)]
enum Event {
    Dial,
    Accept,
    Data,
    Timeout,
}

type Input = (Duration, Event);

/// The steps taken, timers' included, and a digest of the state after each input.
#[derive(Debug, Default, PartialEq)]
struct Tally {
    steps: usize,
    digest: u64,
}

impl Tally {
    fn note(&mut self, line: Line) {
        self.digest = self.digest.wrapping_mul(3).wrapping_add(line as u64);
    }
}

#[inline(never)]
fn through_runner(inputs: &[Input]) -> Tally {
    let (mut runner, mut tally) = (Runner::new(Line::Idle), Tally::default());
    for &(now, event) in inputs {
        runner.push(event).unwrap();
        while let Some(result) = runner.step(now, &mut ()) {
            tally.steps += usize::from(result.is_ok());
        }
        tally.note(*runner.machine());
    }
    tally
}

/// It has no queue, and tells the time in the same type.
#[inline(never)]
fn by_hand(inputs: &[Input]) -> Tally {
    let (mut line, mut deadline, mut tally) = (Line::Idle, None, Tally::default());
    for &(now, event) in inputs {
        if deadline.is_some_and(|due| due <= now) {
            (line, deadline) = (Line::Idle, None);
            tally.steps += 1;
        }
        match (line, event) {
            (Line::Idle | Line::Open, Event::Dial) => {
                (line, deadline) = (Line::Dialing, Some(now + DIALING));
            }
            (Line::Dialing, Event::Accept) => (line, deadline) = (Line::Open, Some(now + OPEN)),
            (_, Event::Timeout) => (line, deadline) = (Line::Idle, None),
            _ => {}
        }
        tally.steps += 1;
        tally.note(line);
    }
    tally
}

/// With no timers and no deferral.
#[derive(Debug, Clone, Copy, PartialEq, StateMachine)]
#[machine(event = Event)]
#[on(Timeout => Idle, _ => stay)]
enum Untimed {
    #[on(Dial => Dialing)]
    Idle,
    #[on(Accept => Open)]
    Dialing,
    #[on(Dial => Dialing)]
    Open,
}

#[inline(never)]
fn untimed_through_runner(inputs: &[Input]) -> Untimed {
    let mut runner = Runner::new(Untimed::Idle);
    for &(now, event) in inputs {
        runner.push(event).unwrap();
        while let Some(result) = runner.step(now, &mut ()) {
            result.unwrap();
        }
    }
    *runner.machine()
}

#[inline(never)]
fn untimed_through_handle(inputs: &[Input]) -> Untimed {
    let mut line = Untimed::Idle;
    for &(_, event) in inputs {
        line.handle(event).unwrap();
    }
    line
}

pub fn report() {
    use Event::{Accept, Data, Dial};
    let mut random = fastrand::Rng::with_seed(1);
    let random =
        std::iter::repeat_with(|| (random.u64(..6), [Dial, Accept, Data, Data][random.usize(..4)]));
    let cycle = [(1, Dial), (1, Data), (9, Dial), (1, Accept), (1, Data), (1, Data), (20, Data)];
    let (random, cycle) = (in_time(random), in_time(cycle.into_iter().cycle()));
    for (name, inputs) in [("random events", &random), ("a repeating cycle", &cycle)] {
        let steps = by_hand(inputs).steps;
        assert!(steps - COUNT > COUNT / 20, "too few timers fire");
        let times = race(
            steps,
            [
                &|| through_runner(black_box(inputs)),
                &|| by_hand(black_box(inputs)),
                #[cfg(feature = "state-machines")]
                &|| peer::run(black_box(inputs)),
            ],
        );
        row(
            &format!("`Runner` with timers, {name}"),
            "ns",
            times[0],
            ("hand-written loop", times[1]),
        );
        #[cfg(feature = "state-machines")]
        row("", "ns", times[0], ("state-machines", times[2]));
    }
    let times = race(
        COUNT,
        [&|| untimed_through_runner(black_box(&random)), &|| {
            untimed_through_handle(black_box(&random))
        }],
    );
    row("`Runner` without timers, random events", "ns", times[0], ("`handle`", times[1]));
    #[cfg(not(feature = "state-machines"))]
    eprintln!("the peer's runner needs `--features state-machines --ignore-rust-version`");
}

/// Turns the milliseconds before each event into its time.
fn in_time(events: impl Iterator<Item = (u64, Event)>) -> Vec<Input> {
    let mut now = Duration::ZERO;
    let timed = events.take(COUNT).map(|(pause, event)| {
        now += Duration::from_millis(pause);
        (now, event)
    });
    timed.collect()
}
