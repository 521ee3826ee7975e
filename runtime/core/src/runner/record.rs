//! What a runner learns of the transitions in a step. It is written as they happen, so that a step
//! that is cancelled or panics leaves no timer of a state that was left.

use core::ops::Range;

use super::timers::Slot;
use crate::machine::trail::Trail;

pub(super) struct Record<Time, Slots> {
    pub slots: Slots,
    pub entered_at: Option<Time>,
    /// Whether a transition, an unfinished one too, has not been seen to yet.
    pub has_moved: bool,
    /// Whether a repeating timer has gone before the pushed event that is next.
    pub is_overtaken: bool,
    /// The transition into the `else` state of a `move` block that has not ended.
    unfinished: Option<Move<Time>>,
}

struct Move<Time> {
    slots: Range<usize>,
    is_outermost: bool,
    time: Time,
}

impl<Time: Copy, Slots: AsMut<[Slot<Time>]>> Record<Time, Slots> {
    pub fn new(slots: Slots, entered_at: Option<Time>) -> Self {
        Self { slots, entered_at, has_moved: false, is_overtaken: false, unfinished: None }
    }

    pub fn start(&mut self, since: Time) {
        let slots = 0..self.slots.as_mut().len();
        self.note(Move { slots, is_outermost: true, time: since });
    }

    #[inline]
    pub fn note_unfinished(&mut self) {
        if let Some(unfinished) = self.unfinished.take() {
            self.note(unfinished);
        }
    }

    #[inline]
    fn note(&mut self, Move { slots, is_outermost, time }: Move<Time>) {
        self.slots.as_mut()[slots].fill(Slot::Entered(time));
        self.has_moved = true;
        if is_outermost {
            self.entered_at = Some(time);
        }
    }

    #[inline]
    pub fn trail<Clock>(&mut self, clock: Clock) -> Recorder<'_, Time, Slots, Clock> {
        Recorder { record: self, clock, offset: 0, depth: 0 }
    }
}

impl<Time: Copy, Slots> Record<Time, Slots> {
    pub fn unfinished_at(&self) -> Option<Time> {
        self.unfinished.as_ref().map(|unfinished| unfinished.time)
    }

    pub fn entered_at(&self) -> Option<Time> {
        let unfinished = self.unfinished.as_ref().filter(|unfinished| unfinished.is_outermost);
        unfinished.map(|unfinished| unfinished.time).or(self.entered_at)
    }
}

pub(super) struct Recorder<'r, Time, Slots, Clock> {
    record: &'r mut Record<Time, Slots>,
    clock: Clock,
    /// Where the slots of the machine that is stepping start, and how deep it is nested.
    offset: usize,
    depth: usize,
}

impl<Time, Slots, Clock: Fn() -> Time> Recorder<'_, Time, Slots, Clock> {
    #[inline]
    fn now(&self, slots: Range<usize>) -> Move<Time> {
        let slots = self.offset + slots.start..self.offset + slots.end;
        Move { slots, is_outermost: self.depth == 0, time: (self.clock)() }
    }
}

impl<Time: Copy, Slots: AsMut<[Slot<Time>]>, Clock: Fn() -> Time> Trail
    for Recorder<'_, Time, Slots, Clock>
{
    #[inline]
    fn moved(&mut self, slots: Range<usize>) {
        self.record.unfinished = None;
        self.record.note(self.now(slots));
    }

    #[inline]
    fn fell_back(&mut self, slots: Range<usize>) {
        self.record.unfinished = Some(self.now(slots));
        self.record.has_moved = true;
    }

    #[inline]
    fn descend(&mut self, offset: usize) {
        (self.offset, self.depth) = (self.offset + offset, self.depth + 1);
    }

    #[inline]
    fn ascend(&mut self, offset: usize) {
        (self.offset, self.depth) = (self.offset - offset, self.depth - 1);
    }
}
