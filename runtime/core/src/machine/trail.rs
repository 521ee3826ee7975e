use core::ops::Range;

/// Hears of each transition in a step. A `Runner` keeps its timers by it; `handle` passes `()`, which
/// compiles to nothing.
///
/// A machine numbers the slots of its running timers from zero: those of its groups from the outside
/// in, of its state, and of its nested machines. A transition starts a range of them afresh.
pub trait Trail {
    #[inline]
    fn moved(&mut self, _slots: Range<usize>) {}

    /// The `else` state of a `move` rule is in place. That is a transition unless `moved` follows.
    #[inline]
    fn fell_back(&mut self, _slots: Range<usize>) {}

    /// Until `ascend`, a nested machine speaks, whose slots start at `offset`.
    #[inline]
    fn descend(&mut self, _offset: usize) {}

    #[inline]
    fn ascend(&mut self, _offset: usize) {}
}

impl Trail for () {}
