//! The deadlines. Each timer of the current states and groups has a slot, which the derive numbers.

use core::ops::{Add, Range};
use core::time::Duration;

use super::clock::{CENTURY, at_least_a_tick_after, next_occurrence};
use super::turns::Turns;
use crate::machine::capacity::{Array, ArrayLength, Timed};
use crate::machine::runnable::Runnable;

pub(super) struct Timers<Machine: Timed, Time> {
    slots: Array<Machine::Slots, Slot<Time>>,
    turns: Turns<Array<Machine::TurnWords, u32>>,
}

// Plain fields and not an enum, whose payloads the optimiser copies about on every step.
struct Slot<Time> {
    phase: Phase,
    /// `None` if the timer is spent or never fires.
    due: Option<Time>,
    period: Option<Duration>,
    /// Which of the machine's timers this is. A spent one keeps it, so that it is not taken for new.
    id: Option<u32>,
    /// Whether it has no delay, and so is ahead of every event that arrives.
    is_immediate: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// Counts from the end of the step that is running.
    Starting,
    /// Counts from the time in `due`, and its delay is yet to be worked out.
    Backdated,
    /// Is due when it was stored to be, and its period is yet to be worked out.
    Restored,
    Started,
}

impl<Machine: Timed, Time> Timers<Machine, Time> {
    pub fn starting() -> Self {
        let slot = || Slot {
            phase: Phase::Starting,
            due: None,
            period: None,
            id: None,
            is_immediate: false,
        };
        Self {
            slots: Machine::Slots::array(slot),
            turns: Turns::new(Machine::TurnWords::array(|| 0)),
        }
    }

    pub fn restore(&mut self, slot: usize, id: u32, due: Option<Time>) {
        let slot = &mut self.slots.as_mut()[slot];
        (slot.phase, slot.due, slot.id) = (Phase::Restored, due, Some(id));
    }

    /// The slots of the timers that have started, each with its id and when it is due.
    pub fn started(&self) -> impl Iterator<Item = (usize, u32, Option<Time>)>
    where
        Time: Copy,
    {
        let slots = self.slots.as_ref().iter().enumerate();
        let started =
            slots.filter(|(_, slot)| matches!(slot.phase, Phase::Restored | Phase::Started));
        started.filter_map(|(index, slot)| Some((index, slot.id?, slot.due)))
    }

    #[inline]
    pub fn restart(&mut self, slots: Range<usize>) {
        for slot in &mut self.slots.as_mut()[slots] {
            (slot.phase, slot.due) = (Phase::Starting, None);
        }
    }
}

impl<Machine: Timed, Time: Copy + Ord + Add<Duration, Output = Time>> Timers<Machine, Time> {
    /// Has the new timers count from `since`, without working out the delay in a state that may be passed.
    pub fn backdate<Event, Context: ?Sized>(
        &mut self,
        since: Time,
        machine: &impl Runnable<Event, Context>,
    ) {
        for (index, slot) in self.slots.as_mut().iter_mut().enumerate() {
            let id = machine.timer_id(index, &mut |_| ()).map(|id| id.number);
            if slot.phase == Phase::Starting || slot.id != id {
                (slot.phase, slot.due, slot.id) = (Phase::Backdated, Some(since), id);
            }
        }
    }

    /// Starts the timers that were restarted, or that the machine did not have before.
    #[inline]
    pub fn start<Event, Context: ?Sized>(
        &mut self,
        now: Time,
        machine: &impl Runnable<Event, Context>,
        ctx: &Context,
    ) {
        for (index, slot) in self.slots.as_mut().iter_mut().enumerate() {
            let Some(id) = machine.timer_id(index, &mut |_| ()) else {
                (slot.phase, slot.due, slot.id) = (Phase::Started, None, None);
                continue;
            };
            let delay = || machine.delay_of_timer(index, ctx).filter(|&delay| delay <= CENTURY);
            let period = || delay().map(|delay| delay.max(Duration::from_nanos(1)));
            let since = match slot.phase {
                Phase::Starting => now,
                _ if slot.id != Some(id.number) => now,
                Phase::Backdated => slot.due.unwrap_or(now),
                Phase::Restored => {
                    slot.period = if id.repeats && slot.due.is_some() { period() } else { None };
                    slot.phase = Phase::Started;
                    continue;
                }
                Phase::Started => continue,
            };
            let delay = if id.repeats { period() } else { delay() };
            let is_immediate = delay.is_some_and(|delay| delay.is_zero());
            let due = match delay {
                Some(delay) if !is_immediate => at_least_a_tick_after(since, delay),
                _ => delay.map(|_| since),
            };
            let period = delay.filter(|_| id.repeats);
            *slot = Slot { phase: Phase::Started, due, period, id: Some(id.number), is_immediate };
            if id.repeats && self.turns.has_repeated {
                self.turns.insert(id.number);
            }
        }
    }

    #[inline]
    pub fn deadline(&self) -> Option<Time> {
        self.slots.as_ref().iter().filter_map(|slot| slot.due).min()
    }

    #[cfg(feature = "std")]
    pub fn has_running_after(&self) -> bool {
        self.slots.as_ref().iter().any(|slot| slot.due.is_some() && slot.period.is_none())
    }

    #[inline]
    pub fn is_due(&self, now: Time) -> bool {
        self.slots.as_ref().iter().any(|slot| slot.due.is_some_and(|due| due <= now))
    }

    /// Fires the earliest timer that is due and has its turn, and of those the first. Gives its slot.
    #[inline]
    pub fn fire(&mut self, now: Time, is_event_waiting: bool, may_repeat: bool) -> Option<usize> {
        let mut earliest = None;
        for (index, slot) in self.slots.as_ref().iter().enumerate() {
            if let Some(due) = slot.due
                && !(is_event_waiting && slot.id.is_some_and(|id| self.turns.contains(id)))
                && earliest.map_or(due <= now, |(_, first)| due < first)
            {
                earliest = Some((index, due));
            }
        }
        let (index, due) = earliest?;
        let slot = &mut self.slots.as_mut()[index];
        slot.due =
            slot.period.filter(|_| may_repeat).and_then(|period| next_occurrence(due, period, now));
        if is_event_waiting || slot.is_immediate {
            self.turns.insert(slot.id?);
            self.turns.has_repeated |= slot.period.is_some();
        }
        Some(index)
    }

    /// No timer goes before the next pushed event any more, so each has a turn again.
    #[inline]
    pub fn end_round(&mut self) {
        self.turns.clear();
    }
}
