//! What a runner learns of the transitions in a step. It is written as they happen, so that a step
//! that is cancelled or panics leaves no timer of a state that was left.

use core::ops::{Add, Range};
use core::time::Duration;

use super::timers::Timers;
use crate::machine::capacity::{ArrayLength, Timed};
use crate::machine::listener::Listener;
use crate::machine::runnable::Runnable;

pub(super) struct Schedule<Machine: Timed, Time> {
    pub timers: Timers<Machine, Time>,
    pub entered_at: Option<Time>,
    /// What the next step has to see to before it takes an event.
    pub backlog: Option<Backlog<Time>>,
}

#[derive(Clone, Copy)]
pub(super) struct Backlog<Time> {
    /// Whether to run the entry hooks.
    pub enters: bool,
    /// Whether to take the `done` and `then` rules, at any depth.
    pub settles: bool,
    /// Whether there are timers to start, and deferred events to release.
    pub has_moved: bool,
    /// What those timers count from, if not from the next step.
    pub since: Option<Time>,
    /// Whether `deadline` gives `since`.
    pub is_urgent: bool,
}

impl<Time> Backlog<Time> {
    pub const NOTHING: Self =
        Self { enters: false, settles: false, has_moved: false, since: None, is_urgent: false };

    pub fn tries_rules(&self, has_then: bool) -> bool {
        self.settles || (self.enters && has_then)
    }

    /// What a step leaves that is interrupted at that time.
    fn of_interruption(at: Time, has_moved: bool, may_settle: bool) -> Self {
        let settles = has_moved || may_settle;
        Self { enters: false, settles, has_moved, since: settles.then_some(at), is_urgent: settles }
    }
}

impl<Machine: Timed, Time: Copy + Ord + Add<Duration, Output = Time>> Schedule<Machine, Time> {
    #[inline]
    pub fn begin_step<Event, Context: ?Sized, Clock: Fn() -> Time>(
        &mut self,
        clock: Clock,
    ) -> StepListener<'_, Machine, Time, Clock>
    where
        Machine: Runnable<Event, Context>,
    {
        const {
            assert!(
                Machine::TIMERS <= Machine::Slots::LENGTH,
                "a `Runner` has room for 16 timers at once in a nested machine of a generic type"
            );
        }
        StepListener {
            schedule: Some(self),
            clock,
            is_recovering: false,
            has_moved: false,
            has_entered: false,
            may_settle: Machine::HAS_THEN || Machine::MAY_MOVE_UNSEEN,
            fallback: None,
            offset: 0,
            depth: 0,
        }
    }

    /// Begins the step that sees to the backlog, and takes that out. It is rare, but without `inline`
    /// the benchmark of a runner with no timers gets a jump table, and takes seven times as long.
    #[inline]
    pub fn begin_catching_up<Event, Context: ?Sized, Clock: Fn() -> Time>(
        &mut self,
        clock: Clock,
        machine: &Machine,
    ) -> (StepListener<'_, Machine, Time, Clock>, Backlog<Time>)
    where
        Machine: Runnable<Event, Context>,
    {
        let backlog = self.backlog.take().unwrap_or(Backlog::NOTHING);
        if let Some(since) = backlog.since {
            self.timers.backdate(since, machine);
        }
        let mut listener = self.begin_step(clock);
        listener.has_moved = backlog.has_moved;
        listener.has_entered = backlog.enters;
        listener.is_recovering = backlog.settles;
        (listener, backlog)
    }

    /// If working out a delay panics, the next step tries again.
    #[inline]
    pub fn start_timers<Event, Context: ?Sized>(
        &mut self,
        now: Time,
        machine: &impl Runnable<Event, Context>,
        ctx: &Context,
    ) {
        self.backlog = Some(Backlog::of_interruption(now, true, true));
        self.timers.start(now, machine, ctx);
        self.backlog = None;
    }
}

/// The listener of one step. Dropping it before `finish` marks the step as interrupted.
pub(super) struct StepListener<'r, Machine: Timed, Time: Copy, Clock: Fn() -> Time> {
    /// `None` once the step is finished.
    schedule: Option<&'r mut Schedule<Machine, Time>>,
    clock: Clock,
    is_recovering: bool,
    /// Whether there was a transition at any depth, and whether in the outermost machine.
    pub has_moved: bool,
    has_entered: bool,
    /// Whether the machine can move without an event.
    may_settle: bool,
    /// The transition into the `else` state of a `move` block that has not succeeded.
    fallback: Option<Range<usize>>,
    /// Where the slots of the machine that is stepping start, and how deep it is nested.
    offset: usize,
    depth: usize,
}

impl<'r, Machine: Timed, Time: Copy, Clock: Fn() -> Time> StepListener<'r, Machine, Time, Clock> {
    #[inline]
    fn restart(&mut self, slots: Range<usize>) {
        if let Some(schedule) = &mut self.schedule {
            schedule.timers.restart(self.offset + slots.start..self.offset + slots.end);
        }
        self.has_moved = true;
        self.has_entered |= self.depth == 0;
    }

    #[inline]
    pub fn keep_fallback(&mut self) {
        if let Some(slots) = self.fallback.take() {
            self.restart(slots);
        }
    }

    /// Gives the schedule back, with the time at which the step has ended.
    #[inline]
    fn end(&mut self) -> Option<(&'r mut Schedule<Machine, Time>, Time)> {
        let schedule = self.schedule.take()?;
        let now = (self.clock)();
        if self.has_entered {
            schedule.entered_at = Some(now);
        }
        Some((schedule, now))
    }

    /// `None` if no state has changed.
    #[inline]
    pub fn finish(mut self) -> Option<(&'r mut Schedule<Machine, Time>, Time)> {
        let end = if self.has_moved { self.end() } else { None };
        core::mem::forget(self);
        end
    }
}

impl<Machine: Timed, Time: Copy, Clock: Fn() -> Time> Drop
    for StepListener<'_, Machine, Time, Clock>
{
    #[inline]
    fn drop(&mut self) {
        self.keep_fallback();
        if let Some((schedule, at)) = self.end() {
            schedule.backlog = Some(Backlog::of_interruption(at, self.has_moved, self.may_settle));
        }
    }
}

impl<Machine: Timed, Time: Copy, Clock: Fn() -> Time> Listener
    for StepListener<'_, Machine, Time, Clock>
{
    #[inline]
    fn moved(&mut self, slots: Range<usize>) {
        self.keep_fallback();
        self.restart(slots);
    }

    #[inline]
    fn fell_back(&mut self, slots: Range<usize>) {
        self.keep_fallback();
        self.fallback = Some(slots);
    }

    #[inline]
    fn succeeded(&mut self) {
        self.fallback = None;
    }

    #[inline]
    fn descend(&mut self, offset: usize) {
        self.keep_fallback();
        (self.offset, self.depth) = (self.offset + offset, self.depth + 1);
    }

    #[inline]
    fn ascend(&mut self, offset: usize) {
        self.keep_fallback();
        (self.offset, self.depth) = (self.offset - offset, self.depth - 1);
    }

    #[inline]
    fn is_recovering(&self) -> bool {
        self.is_recovering
    }
}
