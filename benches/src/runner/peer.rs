//! The same machine in the runner of the state-machines crate, whose ticks here are milliseconds.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use state_machines::runtime::{Clock, Runner};
use state_machines::state_machine;

use super::{Event, Input, Line, Tally};

state_machine! {
    name: Peer,
    dynamic: true,
    initial: Idle,
    states: [Idle, Dialing, Open],
    runtime: {
        Dialing { after: [{ delay: 5, event: make_timeout }] }
        Open { after: [{ delay: 12, event: make_timeout }] }
    },
    events {
        dial {
            transition: { from: [Idle, Open], to: Dialing }
            transition: { from: Dialing, internal: true }
        }
        accept {
            transition: { from: Dialing, to: Open }
            transition: { from: [Idle, Open], internal: true }
        }
        data {
            transition: { from: [Idle, Dialing, Open], internal: true }
        }
        timeout {
            transition: { from: [Dialing, Open], to: Idle }
            transition: { from: Idle, internal: true }
        }
    }
}

impl<C, S> Peer<C, S> {
    fn make_timeout(&self) -> PeerEvent {
        PeerEvent::Timeout
    }
}

struct Ticks(u64);

impl Clock for Ticks {
    fn now(&self) -> u64 {
        self.0
    }
}

/// Its runner is `async` alone. Nothing here waits, so one poll runs it without an executor.
#[inline(never)]
pub fn run(inputs: &[Input]) -> Tally {
    match pin!(drive(inputs)).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(tally) => tally,
        Poll::Pending => unreachable!("no rule awaits"),
    }
}

async fn drive(inputs: &[Input]) -> Tally {
    let (mut runner, mut tally) = (Runner::new(DynamicPeer::new(()), 32), Tally::default());
    runner.start(&Ticks(0)).unwrap();
    for &(now, event) in inputs {
        runner.tick(&Ticks(now.as_millis() as u64)).unwrap();
        let event = match event {
            Event::Dial => PeerEvent::Dial,
            Event::Accept => PeerEvent::Accept,
            Event::Data => PeerEvent::Data,
            Event::Timeout => PeerEvent::Timeout,
        };
        runner.enqueue(event).unwrap();
        tally.steps += runner.drain(usize::MAX).await.unwrap();
        tally.note(match runner.machine().current_state() {
            PeerState::Idle => Line::Idle,
            PeerState::Dialing => Line::Dialing,
            PeerState::Open => Line::Open,
        });
    }
    tally
}
