//! One run for each of the four ways to step a runner.

use std::cell::Cell;
use std::future::poll_fn;
use std::ops::Add;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::pin::pin;
use std::task::Poll;
use std::time::Duration;

use enumaton::Runner;
use enumaton_suite::block_on;

use super::machines::{asynchronous, blocking};
use super::trace::{End, Entry, Trace};
use super::world::{Clock, Event, Failure, Log, World};
use crate::stored;

const CALLS: usize = 120;
const CAPACITY: usize = 4;
const MILLISECOND: Duration = Duration::from_millis(1);

/// A clock that counts milliseconds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Coarse(u128);

thread_local! {
    /// Since the clock was last read. A step that does not end may call nothing but `add`.
    static ADDITIONS: Cell<usize> = const { Cell::new(0) };
}

impl Add<Duration> for Coarse {
    type Output = Self;

    fn add(self, duration: Duration) -> Self {
        assert!(ADDITIONS.replace(ADDITIONS.get() + 1) < 100_000, "A step ends");
        Self(self.0 + duration.as_millis())
    }
}

pub fn step(seed: u64) -> Trace {
    let mut world = World::new(seed, Clock::Manual(Cell::default()), MILLISECOND);
    let mut runner = Runner::new(blocking::Parent::new(&world)).with_capacity::<CAPACITY>();
    for _ in 0..CALLS {
        let now = move_clock(&world);
        send(&world, |event| runner.push(event));
        let end = catching(|| runner.step(now, &mut world));
        world.log.record(Entry::Ended(end, runner.machine().snapshot()));
    }
    finish(&world, runner.into_parts().1, MILLISECOND, false)
}

/// `step`, with the runner stored and restored after each call at which that is exact: the stored form
/// has neither which timers have gone before a waiting event, nor which events are deferred.
pub fn step_and_restore(seed: u64, restores: bool) -> Trace {
    let mut world = World::new(seed, Clock::Manual(Cell::default()), MILLISECOND);
    world.weather.defers = 0;
    let mut runner = Runner::new(blocking::Parent::new(&world)).with_capacity::<CAPACITY>();
    for _ in 0..CALLS {
        let now = move_clock(&world);
        send(&world, |event| runner.push(event));
        let end = catching(|| runner.step(now, &mut world));
        world.log.record(Entry::Ended(end, runner.machine().snapshot()));
        if restores && (end == End::Nothing || world.weather.floods == 0) {
            let (timers, deadline) = (stored(runner.timers()), runner.deadline());
            let (machine, events) = runner.into_parts();
            runner = Runner::restore(machine, timers.clone()).with_capacity();
            events.for_each(|event| assert!(runner.push(event).is_ok()));
            assert_eq!((stored(runner.timers()), runner.deadline()), (timers, deadline), "{seed}");
        }
    }
    finish(&world, runner.into_parts().1, MILLISECOND, false)
}

pub fn step_async(seed: u64) -> Trace {
    let mut world = World::new(seed, Clock::Manual(Cell::default()), MILLISECOND);
    let mut runner = Runner::new(asynchronous::Parent::new(&world)).with_capacity::<CAPACITY>();
    for _ in 0..CALLS {
        let (now, patience, log) = (move_clock(&world), patience(&world), world.log.clone());
        send(&world, |event| runner.push(event));
        let end = block_on(dropping(patience, &log, runner.step_async(now, &mut world)));
        log.record(Entry::Ended(end, runner.machine().snapshot()));
    }
    finish(&world, runner.into_parts().1, MILLISECOND, true)
}

/// The laws only compare the times that were seen, so none depends on how fast this runs.
pub fn wait(seed: u64) -> Trace {
    let clock = Clock::Real(std::time::Instant::now());
    let mut world = World::new(seed, clock, Duration::from_micros(20));
    let mut runner = Runner::new(blocking::Parent::new(&world)).with_capacity::<CAPACITY>();
    let (sender, receiver) = std::sync::mpsc::channel();
    for _ in 0..CALLS {
        send(&world, |event| sender.send(event).map_err(|unsent| unsent.0));
        let end = catching(|| runner.wait(&receiver, &mut world));
        world.log.record(Entry::Ended(end, runner.machine().snapshot()));
        if end == End::Nothing {
            break;
        }
    }
    finish(&world, runner.into_parts().1.chain(receiver.try_iter()), Duration::from_nanos(1), false)
}

#[tokio::main(flavor = "current_thread", start_paused = true)]
pub async fn wait_async(seed: u64) -> Trace {
    let mut world = World::new(seed, Clock::Tokio(tokio::time::Instant::now()), MILLISECOND);
    let mut runner = Runner::new(asynchronous::Parent::new(&world)).with_capacity::<CAPACITY>();
    let (sender, mut receiver) = tokio::sync::mpsc::channel(8);
    for _ in 0..CALLS {
        if world.chance(2) {
            tokio::time::advance(world.some_time()).await;
            world.log.record(Entry::Yielded);
        }
        let (patience, log) = (patience(&world), world.log.clone());
        send(&world, |event| sender.try_send(event).map_err(|unsent| unsent.into_inner()));
        let end = dropping(patience, &log, runner.wait_async(&mut receiver, &mut world)).await;
        log.record(Entry::Ended(end, runner.machine().snapshot()));
        if end == End::Nothing {
            break;
        }
    }
    let unread = std::iter::from_fn(|| receiver.try_recv().ok());
    finish(&world, runner.into_parts().1.chain(unread), Duration::from_nanos(1), true)
}

fn move_clock(world: &World) -> Coarse {
    if let Clock::Manual(now) = &world.log.clock
        && world.chance(3 + world.weather.is_slow)
    {
        now.set(now.get() + world.some_time());
    }
    ADDITIONS.set(0);
    Coarse(world.log.now().as_millis())
}

/// Sends what the weather brings, and marks the start of a call.
fn send(world: &World, mut push: impl FnMut(Event) -> Result<(), Event>) {
    let count = if world.chance(world.weather.floods) { 1 + world.below(CAPACITY) } else { 0 };
    for _ in 0..count {
        let job = world.job();
        let ticket = job.0;
        if push(Event::Job(job)).is_ok() {
            world.log.record(Entry::Sent(ticket));
        }
    }
    world.log.record(Entry::Called);
}

fn catching<T>(call: impl FnOnce() -> Option<T>) -> End {
    match catch_unwind(AssertUnwindSafe(call)) {
        Ok(step) => end_of(step),
        Err(panic) if panic.is::<Failure>() => End::Interrupted,
        Err(panic) => resume_unwind(panic),
    }
}

fn end_of<T>(step: Option<T>) -> End {
    step.map_or(End::Nothing, |_| End::Result)
}

/// How often a future may be pending before it is dropped.
fn patience(world: &World) -> usize {
    if world.chance(2 * world.weather.is_interrupted) { world.below(6) } else { 100 }
}

async fn dropping<T>(mut patience: usize, log: &Log, call: impl Future<Output = Option<T>>) -> End {
    let mut call = pin!(call);
    poll_fn(|context| {
        if let Poll::Ready(step) = call.as_mut().poll(context) {
            return Poll::Ready(end_of(step));
        }
        log.record(Entry::Yielded);
        let Some(left) = patience.checked_sub(1) else { return Poll::Ready(End::Interrupted) };
        patience = left;
        Poll::Pending
    })
    .await
}

fn finish(
    world: &World,
    left: impl Iterator<Item = Event>,
    tick: Duration,
    is_async: bool,
) -> Trace {
    left.for_each(|event| world.log.record(Entry::LeftOver(event.job().0)));
    Trace { entries: world.log.entries.take(), tick, capacity: CAPACITY, is_async }
}
