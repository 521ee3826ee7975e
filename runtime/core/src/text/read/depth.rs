//! Stops a recursive type's parser before the stack does.
//!
//! The recursion passes through `FromStr`, which has no room for a counter, so the count is global.

use crate::text::limits::MAX_DEPTH;

/// Counts as one level of nesting while it lives.
pub(super) struct Level(());

impl Level {
    /// A primitive nests nothing, so it may stand inside the deepest level.
    #[inline]
    pub fn enter(is_primitive: bool) -> Option<Self> {
        let outer_levels = add(1);
        let level = Self(());
        (outer_levels < MAX_DEPTH + usize::from(is_primitive)).then_some(level)
    }
}

impl Drop for Level {
    #[inline]
    fn drop(&mut self) {
        add(-1);
    }
}

#[cfg(feature = "std")]
#[inline]
fn add(levels: isize) -> usize {
    std::thread_local!(static DEPTH: core::cell::Cell<usize> = const { core::cell::Cell::new(0) });
    DEPTH.replace(DEPTH.get().wrapping_add_signed(levels))
}

#[cfg(all(not(feature = "std"), target_has_atomic = "ptr"))]
fn add(levels: isize) -> usize {
    use core::sync::atomic::{AtomicUsize, Ordering};
    static DEPTH: AtomicUsize = AtomicUsize::new(0);
    DEPTH.fetch_add(levels.cast_unsigned(), Ordering::Relaxed)
}

/// Without threads' own storage or atomics there is no safe place for a count.
#[cfg(all(not(feature = "std"), not(target_has_atomic = "ptr")))]
fn add(_levels: isize) -> usize {
    0
}
