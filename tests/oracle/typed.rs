//! `typestate` against the interpreter. Each of these machines has a module, as it needs its own events.

use std::fmt::Debug;

use crate::Random;
use crate::chart::{self, Action, EVENTS};
use crate::interpreter::{Instance, Scene};
use crate::world::{Outcome, Ticket, World, take_ledger};

pub trait Typed: Debug {
    /// `None` if the state's struct has no method for the event.
    fn step(self: Box<Self>, event: usize, world: &mut World) -> (Box<dyn Typed>, Option<Outcome>);
}

/// An event's number, and what it may hold.
type Offer = (usize, Ticket, &'static u8, &'static str);

macro_rules! typed {
    ($machine:ty, $wait:ident, $event:ty $(, $parameter:ident: $bound:path)?) => {
        impl<Kind, $($parameter: $bound)?> From<Rejected<Kind, $event>> for Failure {
            fn from(_: Rejected<Kind, $event>) -> Self {
                Self(Outcome::Refused)
            }
        }

        impl<$($parameter: $bound)?> Drop for $event {
            fn drop(&mut self) {
                record("dropped", "typed");
            }
        }

        impl Typed for $machine {
            fn step(
                self: Box<Self>,
                event: usize,
                world: &mut World,
            ) -> (Box<dyn Typed>, Option<Outcome>) {
                let event = (event, Ticket::new("typed"), &7, "lent");
                let (machine, result) = $wait(by_types(*self, event, world));
                (Box::new(machine), result.map(Outcome::of))
            }
        }
    };
}

#[allow(clippy::if_same_then_else, reason = "two random branches may agree")]
mod machines {
    use std::convert::identity;

    use enumaton::{Rejected, StateMachine};
    use enumaton_suite::typed::Untyped;
    use enumaton_suite::{block_on, pause};

    use super::{Offer, Typed};
    use crate::world::{Failure, Outcome, Ticket, World, record};

    include!(concat!(env!("OUT_DIR"), "/typed_oracle.rs"));
}

/// Whether a nested machine or a rule can accept the event, with guards going either way.
fn can_accept(model: &Instance<'_>, event: usize) -> bool {
    let mut rules = model.chart().rules_of(model.state);
    rules.retain(|rule| rule.events >> event & 1 == 1);
    let accepts = |rule: &chart::Rule| !matches!(rule.action, Action::Reject | Action::Defer);
    let first = rules.into_iter().find(|rule| accepts(rule) || rule.guard.is_none());
    !model.children.is_empty() || first.is_some_and(accepts)
}

#[test]
fn typed_steps_do_what_the_interpreter_does() {
    let (charts, mut scene, mut outcomes) = (chart::charts(), Scene::default(), [0; 4]);
    let machines = machines::all();
    let has =
        |feature: fn(&chart::Chart) -> bool| machines.iter().any(|&(id, _)| feature(&charts[id]));
    assert!(has(|chart| chart.is_async) && has(chart::Chart::has_then));
    assert!(has(|chart| chart.states.iter().any(|state| state.done.is_some())));
    assert!(machines[..2].iter().all(|&(id, _)| charts[id].plain_steps() > 1));
    for (id, first) in machines {
        let mut random = Random(id as u64 + 3_000);
        for _ in 0..100 {
            let (mut machine, mut model) = (first(), Instance::new(&charts, id, 0));
            for _ in 0..12 {
                let (event, flags) = (random.below(EVENTS), random.below(256) as u8);
                let case = format!("M{id} in {machine:?} on E{event} with flags {flags:08b}");
                let (mut real, outcome);
                (real, scene.world) = (World::new(flags), World::new(flags));
                (machine, outcome) = machine.step(event, &mut real);
                assert_eq!(outcome.is_some(), can_accept(&model, event), "{case}");
                // Parallel regions each get a clone, and an event that is handed on is dropped too.
                let mut ledger: Vec<_> = take_ledger().into_iter().map(|entry| entry.0).collect();
                let hands_on = charts[id].has_follow_ups();
                if hands_on {
                    let spent = ledger.iter().rposition(|entry| *entry == "spent");
                    ledger.truncate(spent.map_or(ledger.len(), |at| at + 1));
                }
                let has_copies = hands_on || !model.children.is_empty();
                ledger.dedup_by(|next, last| next == last && has_copies);
                assert_eq!(
                    ledger,
                    ["dropped", "spent"][usize::from(outcome.is_none())..],
                    "{case}"
                );
                let expected = match model.handle(event, &mut scene) {
                    Outcome::Deferred => Outcome::Refused,
                    expected => expected,
                };
                assert_eq!(
                    (outcome.unwrap_or(Outcome::Refused), &real),
                    (expected, &scene.world),
                    "{case}"
                );
                assert_eq!(format!("{machine:?}"), format!("{model:?}"), "{case}");
                outcomes[outcome.map_or(Outcome::Deferred, |outcome| outcome) as usize] += 1;
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 100), "{outcomes:?}");
}
