//! Compares seeded random machines, compiled through the derive, with an interpreter.

#![allow(clippy::if_same_then_else, reason = "two random branches may agree")]

mod chart;
mod interpreter;

use std::convert::identity;
use std::fmt::{Debug, Display};

use chart::{Chart, EVENTS, Random, State};
use enumaton::{Rejected, StateMachine, Text};
use enumaton_suite::{block_on, pause};
use interpreter::Instance;

#[derive(Debug, Clone, Copy, Text)]
enum Event {
    E0,
    E1,
    E2,
    E3,
}

#[derive(Debug, Default, PartialEq)]
struct World {
    flags: u8,
    trace: Vec<String>,
}

impl World {
    fn flag(&self, flag: u8) -> bool {
        self.flags >> flag & 1 == 1
    }

    fn fail_if(&self, flag: u8) -> Result<(), Failure> {
        if self.flag(flag) { Err(Failure(Outcome::Failed)) } else { Ok(()) }
    }

    fn note(&mut self, machine: usize, what: impl Display) {
        self.trace.push(format!("M{machine} {what}"));
    }
}

/// Among parallel regions, the greatest counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Refused,
    Accepted,
    Failed,
}

struct Failure(Outcome);

impl<Kind> From<Rejected<Kind, Event>> for Failure {
    fn from(_: Rejected<Kind, Event>) -> Self {
        Self(Outcome::Refused)
    }
}

trait Subject: Debug {
    fn restart(&mut self, world: &mut World);
    fn accepts(&self, event: Event, world: &World) -> bool;
    fn step(&mut self, event: Event, world: &mut World) -> Outcome;
}

macro_rules! subject {
    ($machine:ident, $first:expr, $wait:ident, $($start:ident)?) => {
        impl $machine {
            fn first() -> Self {
                $first
            }
        }

        impl Subject for $machine {
            fn restart(&mut self, _world: &mut World) {
                *self = Self::first();
                $($wait(self.$start(_world));)?
            }

            fn accepts(&self, event: Event, world: &World) -> bool {
                self.can_handle(&event, world)
            }

            fn step(&mut self, event: Event, world: &mut World) -> Outcome {
                $wait(self.handle(event, world)).map_or_else(|failure| failure.0, |()| Outcome::Accepted)
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/oracle.rs"));

#[test]
fn derived_machines_do_what_the_interpreter_does() {
    let charts = chart::charts();
    let (mut outcomes, mut effects) = ([0; 3], 0);
    for (id, mut machine) in machines().into_iter().enumerate() {
        let mut random = Random(id as u64 + 1_000);
        for _ in 0..60 {
            let (mut real, mut expected) = (World::default(), World::default());
            let mut model = Instance::new(&charts, id, 0);
            machine.restart(&mut real);
            model.enter(&[], &mut expected);
            for _ in 0..25 {
                let (index, flags) = (random.below(EVENTS), random.below(256) as u8);
                (real.flags, expected.flags) = (flags, flags);
                let event = Event::VARIANTS[index];
                let case = format!("M{id} in {machine:?} on {event} with flags {flags:08b}");

                let accepts = machine.accepts(event, &real);
                assert_eq!(accepts, model.can_handle(index, &expected), "{case}");
                let outcome = machine.step(event, &mut real);
                assert_eq!(outcome, model.handle(index, &mut expected), "{case}");
                assert_eq!(accepts, outcome != Outcome::Refused, "{case}");
                assert_eq!(format!("{machine:?}"), format!("{model:?}"), "{case}");
                assert_eq!(real, expected, "{case}");

                outcomes[outcome as usize] += 1;
                effects += real.trace.drain(..).count();
                expected.trace.clear();
            }
        }
    }
    assert!(
        outcomes.iter().all(|&count| count > 500) && effects > 20_000,
        "{outcomes:?} {effects}"
    );
}

#[test]
fn the_machines_use_every_feature() {
    let charts = chart::charts();
    let count = |has: &dyn Fn(&Chart) -> bool| charts.iter().filter(|chart| has(chart)).count();
    let any_state = |chart: &Chart, has: &dyn Fn(&State) -> bool| chart.states.iter().any(has);
    let is_parent = |chart: &Chart| any_state(chart, &|state| !state.children.is_empty());
    let is_grandparent = |state: &State| state.children.iter().any(|&at| is_parent(&charts[at]));
    let counts = [
        count(&|chart| chart.is_async && is_parent(chart)),
        count(&|chart| chart.groups.iter().any(|group| group.parent.is_some())),
        count(&|chart| any_state(chart, &|state| state.children.len() > 1)),
        count(&|chart| any_state(chart, &|state| state.done.is_some())),
        count(&|chart| any_state(chart, &is_grandparent)),
    ];
    assert!(counts.iter().all(|&count| count >= 4), "{counts:?}");
}
