//! The random machines as the derive compiles them, and their runners, each behind one trait.

#![allow(clippy::if_same_then_else, reason = "two random branches may agree")]

use std::convert::identity;
use std::fmt::Debug;
use std::time::Duration;

use enumaton::{Refusal, Runner, StateMachine};
use enumaton_suite::{block_on, pause};

use crate::world::{Event, Failure, Outcome, Ticket, World};

pub trait Subject: Debug + Runnable + crate::diagrams::Drawn {
    fn reset(&mut self);
    fn enter(&mut self, world: &mut World);
    fn accepts(&self, event: &Event, world: &World) -> bool;
    fn allowed(&self, world: &World) -> Vec<&'static str>;
    fn refusal(&self, event: &Event, world: &World) -> Option<Refusal>;
    fn step(&mut self, event: Event, world: &mut World) -> Outcome;
    /// `None` for a machine that has no `settle`.
    fn try_settle(&mut self, world: &mut World) -> Option<Outcome>;
    /// `None` for a machine that has no `scan`.
    fn try_scan(
        &mut self,
        events: &[Event],
        world: &mut World,
    ) -> Option<Result<(), (usize, Failure)>>;
}

pub trait Runnable {
    fn run(self: Box<Self>, since: Option<Duration>) -> Box<dyn Running>;
}

pub trait Running {
    fn push(&mut self, event: Event) -> Result<(), Event>;
    fn step(&mut self, now: Duration, world: &mut World) -> Option<Outcome>;
    /// The machine, `deadline` and `entered_at`.
    fn view(&self) -> (&dyn Debug, Option<Duration>, Option<Duration>);
    /// `timers`, and the names of `waiting`.
    fn stored(&self) -> (Vec<(String, Option<Duration>)>, Vec<&str>);
    fn stop(self: Box<Self>) -> (Box<dyn Subject>, Vec<Event>);
}

macro_rules! subject {
    ($machine:ident, $first:expr, $wait:ident, [$($start:ident)?], [$($settle:ident)?], [$($scan:ident)?]) => {
        impl $machine {
            fn first() -> Self {
                $first
            }
        }

        impl Subject for $machine {
            fn reset(&mut self) {
                *self = Self::first();
            }

            fn enter(&mut self, _world: &mut World) {
                $($wait(self.$start(_world));)?
            }

            fn accepts(&self, event: &Event, world: &World) -> bool {
                self.can_handle(event, world)
            }

            fn allowed(&self, world: &World) -> Vec<&'static str> {
                drain(&mut self.allowed_events(world))
            }

            fn refusal(&self, event: &Event, world: &World) -> Option<Refusal> {
                self.why_not(event, world)
            }

            fn step(&mut self, event: Event, world: &mut World) -> Outcome {
                Outcome::of($wait(self.handle(event, world)))
            }

            fn try_scan(&mut self, _events: &[Event], _world: &mut World) -> Option<Result<(), (usize, Failure)>> {
                None$(.or(Some(self.$scan(_events, _world))))?
            }

            fn try_settle(&mut self, _world: &mut World) -> Option<Outcome> {
                None$(.or(Some(Outcome::of($wait(self.$settle(_world))))))?
            }
        }
    };
}

macro_rules! runner {
    ($machine:ident, $capacity:literal, $wait:ident $step:ident) => {
        impl Runnable for $machine {
            fn run(self: Box<Self>, since: Option<Duration>) -> Box<dyn Running> {
                let runner: Runner<Self, Event, Duration> = match since {
                    Some(since) => Runner::resume(*self, since),
                    None => Runner::new(*self),
                };
                Box::new(runner.with_capacity::<$capacity>())
            }
        }

        impl Running for Runner<$machine, Event, Duration, $capacity> {
            fn push(&mut self, event: Event) -> Result<(), Event> {
                Runner::push(self, event)
            }

            fn step(&mut self, now: Duration, world: &mut World) -> Option<Outcome> {
                Some(Outcome::of($wait(Runner::$step(self, now, world))?))
            }

            fn view(&self) -> (&dyn Debug, Option<Duration>, Option<Duration>) {
                (self.machine(), self.deadline(), self.entered_at())
            }

            fn stored(&self) -> (Vec<(String, Option<Duration>)>, Vec<&str>) {
                let mut timers = self.timers().map(|(name, due)| (name.to_string(), due));
                (drain(&mut timers), drain(&mut self.waiting().map(Event::name)))
            }

            fn stop(self: Box<Self>) -> (Box<dyn Subject>, Vec<Event>) {
                let (machine, mut events) = self.into_parts();
                (Box::new(machine), drain(&mut events))
            }
        }
    };
}

/// Takes `dyn`, so that it is not compiled for each machine.
fn drain<Item>(events: &mut dyn Iterator<Item = Item>) -> Vec<Item> {
    events.collect()
}

include!(concat!(env!("OUT_DIR"), "/oracle.rs"));
