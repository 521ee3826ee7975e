//! What a runner learns of the transitions in a step. It is written as they happen, so that a step
//! that is cancelled or panics leaves no timer of a state that was left.

use core::mem;
use core::ops::Range;

use super::timers::Timers;
use crate::machine::capacity::Timed;
use crate::machine::listener::Listener;

pub(super) struct Record<Machine: Timed, Time> {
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
}

/// The listener of one step. Dropping it before `finish` marks the step as interrupted.
pub(super) struct Recorder<'r, Machine: Timed, Time: Copy, Clock: Fn() -> Time> {
    pub record: &'r mut Record<Machine, Time>,
    pub clock: Clock,
    pub is_recovering: bool,
    /// Whether there was a transition at any depth, and whether in the outermost machine.
    pub has_moved: bool,
    pub has_entered: bool,
    /// Whether the machine can move without an event.
    may_settle: bool,
    /// The transition into the `else` state of a `move` block that has not succeeded.
    fallback: Option<Range<usize>>,
    /// Where the slots of the machine that is stepping start, and how deep it is nested.
    offset: usize,
    depth: usize,
}

impl<'r, Machine: Timed, Time: Copy, Clock: Fn() -> Time> Recorder<'r, Machine, Time, Clock> {
    #[inline]
    pub fn new(record: &'r mut Record<Machine, Time>, clock: Clock, may_settle: bool) -> Self {
        Self {
            record,
            clock,
            is_recovering: false,
            has_moved: false,
            has_entered: false,
            may_settle,
            fallback: None,
            offset: 0,
            depth: 0,
        }
    }

    #[inline]
    fn restart(&mut self, slots: Range<usize>) {
        self.record.timers.restart(self.offset + slots.start..self.offset + slots.end);
        self.has_moved = true;
        self.has_entered |= self.depth == 0;
    }

    #[inline]
    pub fn keep_fallback(&mut self) {
        if let Some(slots) = self.fallback.take() {
            self.restart(slots);
        }
    }

    /// Reads the clock for the end of the step.
    #[inline]
    pub fn end_time(&mut self) -> Time {
        let now = (self.clock)();
        if self.has_entered {
            self.record.entered_at = Some(now);
        }
        now
    }

    #[inline]
    pub fn finish(self) {
        mem::forget(self);
    }
}

impl<Machine: Timed, Time: Copy, Clock: Fn() -> Time> Drop for Recorder<'_, Machine, Time, Clock> {
    #[inline]
    fn drop(&mut self) {
        self.keep_fallback();
        let (at, has_moved) = (self.end_time(), self.has_moved);
        let settles = has_moved || self.may_settle;
        let since = settles.then_some(at);
        self.record.backlog =
            Some(Backlog { enters: false, settles, has_moved, since, is_urgent: settles });
    }
}

impl<Machine: Timed, Time: Copy, Clock: Fn() -> Time> Listener
    for Recorder<'_, Machine, Time, Clock>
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
