//! One step: which event is next, and what becomes of it.

use core::mem;
use core::ops::Add;
use core::time::Duration;

use super::bounds::{AsyncRun, Run, Step};
use super::fingerprint::Fingerprint;
use super::schedule::StepListener;
use super::waiting::Source;
use super::{Core, Runner};
use crate::machine::capacity::Timed;
use crate::machine::outcome::Outcome;
use crate::machine::refusal::FromFailure;
use crate::machine::runnable::Runnable;

enum Work<Event> {
    Event(Event),
    /// By its slot.
    TimerRule(usize),
}

impl<Machine, Event, Time, const CAPACITY: usize> Runner<Machine, Event, Time, CAPACITY>
where
    Machine: Timed,
    Time: Copy + Ord + Add<Duration, Output = Time>,
{
    /// `receive` gives an event from a channel, if one is there.
    #[inline]
    pub(super) fn step_by<Context: ?Sized>(
        &mut self,
        clock: impl Fn() -> Time + Copy,
        mut receive: impl FnMut() -> Option<Event>,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: Run<Event, Context>,
    {
        if self.schedule.backlog.is_some()
            && let Err(failure) = self.catch_up(clock, ctx)
        {
            return Some(Err(FromFailure::from_failure(failure)));
        }
        loop {
            let mut source = Source::Queue;
            let work = self.next_work(clock(), &mut receive, &mut source, ctx)?;
            let core = &mut self.core;
            let mut listener = self.schedule.begin_step(clock);
            let result = match work {
                Work::Event(event) => core.machine.take_step(event, ctx, &mut listener),
                Work::TimerRule(slot) => core.machine.fire_timer(slot, ctx, &mut listener),
            };
            core.end_step(listener, ctx);
            if let Some(result) = core.conclude(result, source) {
                return Some(result);
            }
        }
    }

    pub(super) async fn step_async_by<Context: ?Sized>(
        &mut self,
        clock: impl Fn() -> Time + Copy,
        mut receive: impl FnMut() -> Option<Event>,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: AsyncRun<Event, Context>,
    {
        if self.schedule.backlog.is_some()
            && let Err(failure) = self.catch_up_async(clock, ctx).await
        {
            return Some(Err(FromFailure::from_failure(failure)));
        }
        loop {
            let mut source = Source::Queue;
            let Some(work) = self.next_work(clock(), &mut receive, &mut source, ctx) else {
                self.is_busy = false;
                return None;
            };
            self.is_busy |= matches!(source, Source::Timer { .. });
            let core = &mut self.core;
            let mut listener = self.schedule.begin_step(clock);
            let result = match work {
                Work::Event(event) => core.machine.take_step(event, ctx, &mut listener).await,
                Work::TimerRule(slot) => core.machine.fire_timer(slot, ctx, &mut listener).await,
            };
            core.end_step(listener, ctx);
            if let Some(result) = core.conclude(result, source) {
                return Some(result);
            }
        }
    }

    /// Enters a new machine, or takes the `done` and `then` rules that were left.
    #[cold]
    fn catch_up<Context: ?Sized>(
        &mut self,
        clock: impl Fn() -> Time,
        ctx: &mut Context,
    ) -> Result<(), Machine::Failure>
    where
        Machine: Run<Event, Context>,
    {
        let core = &mut self.core;
        let (mut listener, backlog) = self.schedule.begin_catching_up(clock, &core.machine);
        if backlog.enters {
            core.machine.enter_from_outside(ctx);
        }
        let result = if backlog.tries_rules(Machine::HAS_THEN) {
            core.machine.try_then_rules(ctx, &mut listener)
        } else {
            Ok(())
        };
        core.end_step(listener, ctx);
        result
    }

    async fn catch_up_async<Context: ?Sized>(
        &mut self,
        clock: impl Fn() -> Time,
        ctx: &mut Context,
    ) -> Result<(), Machine::Failure>
    where
        Machine: AsyncRun<Event, Context>,
    {
        let core = &mut self.core;
        let (mut listener, backlog) = self.schedule.begin_catching_up(clock, &core.machine);
        if backlog.enters {
            core.machine.enter_from_outside(ctx).await;
        }
        let result = if backlog.tries_rules(Machine::HAS_THEN) {
            core.machine.try_then_rules(ctx, &mut listener).await
        } else {
            Ok(())
        };
        core.end_step(listener, ctx);
        result
    }

    /// Whether timers are following one another without a rest, so that other tasks need a turn.
    pub(super) fn should_yield(&mut self, now: impl FnOnce() -> Time) -> bool {
        self.is_busy
            && (self.schedule.backlog.is_some() || self.schedule.timers.is_due(now()))
            && mem::take(&mut self.is_busy)
    }

    /// `source` is not returned in a pair, which costs a tenth of a step to pack and unpack.
    #[inline]
    fn next_work<Context: ?Sized>(
        &mut self,
        now: Time,
        receive: &mut impl FnMut() -> Option<Event>,
        source: &mut Source,
        ctx: &Context,
    ) -> Option<Work<Event>>
    where
        Machine: Runnable<Event, Context>,
    {
        let Core { machine, waiting, .. } = &mut self.core;
        let timers = &mut self.schedule.timers;
        if Machine::DEFERS
            && let Some((event, from)) = waiting.take_released()
        {
            *source = from;
            return Some(Work::Event(event));
        }
        let queue = &mut waiting.queue;
        if timers.is_due(now) {
            // An event in the channel takes its turn among the timers as a pushed one does.
            if !queue.has_pushed()
                && !machine.is_terminal()
                && let Some(event) = receive()
            {
                queue.admit(event);
            }
            while let Some(slot) = timers.fire(now, queue.has_pushed(), Machine::REPEATS) {
                let Some(id) = machine.timer_id(slot, &mut |_| ()) else { continue };
                let work = if id.is_rule {
                    Some(Work::TimerRule(slot))
                } else {
                    machine.event_of_timer(slot, ctx).map(Work::Event)
                };
                if work.is_some() {
                    *source = Source::Timer {
                        number: id.number,
                        reports_refusal: !id.is_in_terminal_state,
                    };
                    return work;
                }
            }
        }
        timers.end_round();
        if Machine::DEFERS { queue.take_pushed() } else { queue.take_first() }.map(Work::Event)
    }
}

impl<Machine: Timed, Event, const CAPACITY: usize> Core<Machine, Event, CAPACITY> {
    /// Releases the deferred events and starts the new timers, if any state has changed.
    // As a call it keeps the listener in memory, which doubles the cost of a step.
    #[inline(always)]
    fn end_step<Time: Copy + Ord + Add<Duration, Output = Time>, Context: ?Sized>(
        &mut self,
        mut listener: StepListener<'_, Machine, Time, impl Fn() -> Time>,
        ctx: &Context,
    ) where
        Machine: Runnable<Event, Context>,
    {
        listener.keep_fallback();
        if Machine::MAY_MOVE_UNSEEN && (Machine::TIMERS > 0 || Machine::DEFERS) {
            let mut states = Fingerprint::default();
            self.machine.hash_states(&mut states);
            listener.has_moved |= mem::replace(&mut self.states, states) != states;
        }
        if let Some((schedule, now)) = listener.finish() {
            if Machine::DEFERS {
                self.waiting.release();
            }
            schedule.start_timers(now, &self.machine, ctx);
        }
    }

    /// `None` if the event gives no result, and the step goes on to the next.
    #[inline]
    fn conclude<Context: ?Sized>(
        &mut self,
        result: Result<Outcome<Machine::Output, Event>, Machine::Failure>,
        source: Source,
    ) -> Step<Machine, Event, Context>
    where
        Machine: Runnable<Event, Context>,
    {
        let refused = match (result, source) {
            (Ok(Outcome::Accepted(output)), _) => return Some(Ok(output)),
            (Err(failure), _) => return Some(Err(FromFailure::from_failure(failure))),
            (Ok(Outcome::Deferred(event)), _) => self.waiting.defer(event, source).err()?,
            (Ok(Outcome::Refused(_)), Source::Timer { reports_refusal: false, .. }) => return None,
            (Ok(Outcome::Refused(event)), _) => event,
        };
        Some(Err(self.machine.error_for_refusal(refused)))
    }
}
