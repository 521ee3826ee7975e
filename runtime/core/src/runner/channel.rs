//! What the two ways of waiting on a channel share.

use core::ops::Add;
use core::time::Duration;

use super::Runner;
use super::timers::Slot;
use crate::machine::runnable::Timed;

impl<Machine, Event, Time, const CAPACITY: usize> Runner<Machine, Event, Time, CAPACITY>
where
    Machine: Timed,
    Time: Copy + Ord + Add<Duration, Output = Time>,
{
    /// Whether an event from a channel should be queued now, to take its turn among due timers.
    pub(super) fn wants_a_rival(&self, now: Time) -> bool {
        !self.queue.has_pushed()
            && !self.machine.is_terminal()
            && self.deadline().is_some_and(|due| due <= now)
    }

    /// When to wake although the channel is closed: only while an `after` timer is running.
    pub(super) fn deadline_alone(&self) -> Option<Time> {
        let is_running =
            self.record.slots.as_ref().iter().any(|slot| matches!(slot, Slot::Once(_)));
        self.deadline().filter(|_| is_running)
    }

    /// Deferred events leave a place free, so there is room whenever no pushed event is waiting.
    pub(super) fn admit(&mut self, event: Event) {
        assert!(self.queue.push(event).is_ok(), "the deferred events took the last place");
    }
}
