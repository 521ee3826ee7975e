use core::ops::Range;

/// Hears of each transition in a step. A `Runner` keeps its timers by it; `handle` passes `()`, which
/// compiles to nothing.
///
/// A machine numbers the slots of its running timers from zero: those of its groups from the outside
/// in, of its state, and of its nested machines. A transition starts a range of them afresh.
pub trait Listener {
    #[inline]
    fn moved(&mut self, _slots: Range<usize>) {}

    /// The `else` state of a `move` rule is in place. That is a transition unless `succeeded` follows.
    #[inline]
    fn fell_back(&mut self, _slots: Range<usize>) {}

    #[inline]
    fn succeeded(&mut self) {}

    /// Until `ascend`, transitions are those of a nested machine whose slots start at `offset`.
    #[inline]
    fn descend(&mut self, _offset: usize) {}

    #[inline]
    fn ascend(&mut self, _offset: usize) {}

    /// Whether a `done` may be due at any depth, because no step has ended in this state.
    #[inline]
    fn is_recovering(&self) -> bool {
        false
    }
}

impl Listener for () {}

/// Stands around a nested machine that a body overwrites. The new one may be in the same state as
/// the old, so a `Runner` could not tell by looking.
#[inline]
pub fn replacing<'c, Child>(
    child: &'c mut Child,
    listener: &mut impl Listener,
    offset: usize,
    slots: usize,
) -> &'c mut Child {
    listener.descend(offset);
    listener.moved(0..slots);
    listener.ascend(offset);
    child
}
