//! One step: which event is next, and what becomes of it.

use core::mem;
use core::ops::Add;
use core::time::Duration;

use super::Runner;
use super::bounds::{AsyncRun, Run, Step};
use super::timers::{self, Slot};
use crate::machine::runnable::{Room, Runnable, Timed, Verdict};

impl<Machine, Event, Time, const CAPACITY: usize> Runner<Machine, Event, Time, CAPACITY>
where
    Machine: Timed,
    Time: Copy + Ord + Add<Duration, Output = Time>,
{
    /// `clock` tells when each state is entered.
    #[inline]
    pub(super) fn step_by<Context: ?Sized>(
        &mut self,
        now: Time,
        clock: impl Fn() -> Time + Copy,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: Run<Event, Context>,
    {
        if !self.has_started {
            let is_new = self.start(now);
            if is_new {
                self.machine.enter_from_outside(ctx);
            }
            if (Machine::HAS_THEN || !is_new)
                && let Err(failure) =
                    self.machine.try_then_rules(ctx, &mut self.record.trail(clock))
            {
                return self.conclude(Err(failure), ctx);
            }
        }
        self.catch_up(ctx);
        loop {
            let event = self.next_event(now, ctx)?;
            let result = self.machine.take_step(event, ctx, &mut self.record.trail(clock));
            if let Some(result) = self.conclude(result, ctx) {
                return Some(result);
            }
        }
    }

    pub(super) async fn step_async_by<Context: ?Sized>(
        &mut self,
        now: Time,
        clock: impl Fn() -> Time + Copy,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: AsyncRun<Event, Context>,
    {
        if !self.has_started {
            let is_new = self.start(now);
            if is_new {
                self.machine.enter_from_outside(ctx).await;
            }
            if (Machine::HAS_THEN || !is_new)
                && let Err(failure) =
                    self.machine.try_then_rules(ctx, &mut self.record.trail(clock)).await
            {
                return self.conclude(Err(failure), ctx);
            }
        }
        self.catch_up(ctx);
        loop {
            let event = self.next_event(now, ctx)?;
            let result = self.machine.take_step(event, ctx, &mut self.record.trail(clock)).await;
            if let Some(result) = self.conclude(result, ctx) {
                return Some(result);
            }
        }
    }

    /// Returns whether the machine is new, and not resumed.
    #[cold]
    fn start(&mut self, now: Time) -> bool {
        let since = self.record.entered_at;
        self.record.start(since.unwrap_or(now));
        self.has_started = true;
        since.is_none()
    }

    /// Releases the deferred events and works out the new timers, if there has been a transition.
    #[inline]
    fn catch_up<Context: ?Sized>(&mut self, ctx: &Context)
    where
        Machine: Runnable<Event, Context>,
    {
        const {
            assert!(
                Machine::TIMERS <= Machine::Room::SLOTS,
                "a `Runner` has room for 16 timers at once in a nested machine of a generic type"
            );
        }
        if !self.record.has_moved {
            return;
        }
        self.record.note_unfinished();
        if Machine::DEFERS {
            self.queue.release();
        }
        for (index, slot) in self.record.slots.as_mut().iter_mut().enumerate() {
            if let Slot::Entered(since) = *slot {
                let timer = self.machine.timer_in(index, ctx);
                *slot = Slot::started(since, timer, self.record.is_overtaken);
            }
        }
        self.record.has_moved = false;
    }

    #[inline]
    fn next_event<Context: ?Sized>(&mut self, now: Time, ctx: &Context) -> Option<Event>
    where
        Machine: Runnable<Event, Context>,
    {
        if Machine::DEFERS
            && let Some(event) = self.queue.take_released()
        {
            return Some(event);
        }
        let slots = self.record.slots.as_mut();
        while let Some(index) = timers::due(slots, now) {
            let overtakes =
                self.queue.has_pushed() && matches!(slots[index], Slot::Repeating { .. });
            self.record.is_overtaken |= overtakes;
            slots[index].fire(now, overtakes);
            // A rule may have changed the state behind the derive's back.
            if let Some(event) = self.machine.event_of_timer(index, ctx) {
                return Some(event);
            }
        }
        let event =
            if Machine::DEFERS { self.queue.take_pushed() } else { self.queue.take_first() }?;
        if mem::take(&mut self.record.is_overtaken) {
            for slot in slots {
                if let Slot::Repeating { has_overtaken, .. } = slot {
                    *has_overtaken = false;
                }
            }
        }
        Some(event)
    }

    /// `None` if the event is deferred.
    #[inline]
    fn conclude<Context: ?Sized>(
        &mut self,
        result: Result<Result<Machine::Output, Event>, Machine::Failure>,
        ctx: &Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: Runnable<Event, Context>,
    {
        self.catch_up(ctx);
        Some(match result {
            Ok(Ok(output)) => Ok(output),
            Ok(Err(event))
                if Machine::DEFERS && self.machine.verdict_on(&event, ctx) == Verdict::Defers =>
            {
                Err(self.machine.error_for_refusal(self.queue.defer(event).err()?))
            }
            Ok(Err(event)) => Err(self.machine.error_for_refusal(event)),
            Err(failure) => Err(Machine::error_for_failure(failure)),
        })
    }
}
