//! `#[machine(scan)]`: tables that rustc works out from the rules, and the loops over them.
//!
//! A *symbol* is a byte, or the column of an event. States are numbered, and one more number stands for
//! a refusal: a state that is never left, so that a loop need only look for it after each block.

pub mod classes;
pub mod grid;
pub mod loops;
pub mod packed;
pub mod runs;

/// A table of next states. Between two steps the state is a *cursor*, in the form that suits the table.
pub trait Steps {
    /// The number of states, and so that of the refusal.
    const STATES: usize;

    fn cursor_of(state: usize) -> u64;
    fn state_at(cursor: u64) -> usize;
    fn after_symbol(&self, cursor: u64, symbol: u8) -> u64;

    #[inline]
    fn after_pair(&self, cursor: u64, first: u8, second: u8) -> u64 {
        self.after_symbol(self.after_symbol(cursor, first), second)
    }
}

/// Tells whether a step gives an output.
pub trait OutputTest {
    fn gives_output(&self, cursor: u64, symbol: u8) -> bool;
}

#[diagnostic::on_unimplemented(
    message = "`scan` takes its events out of a slice, but `{Self}` is not `Clone`",
    label = "this key needs an event type that is `Clone`",
    note = "derive `Clone` for the event type; in `#[events(..)]`, start with `#![derive(Clone)]`"
)]
pub trait Replay {
    fn copy_from_a_slice(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Event: Clone> Replay for Event {
    #[inline]
    fn copy_from_a_slice(&self) -> Self {
        self.clone()
    }
}
