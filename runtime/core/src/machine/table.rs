//! The transition table of a machine whose rules are all plain moves.

use core::ops::Range;

use super::listener::Listener;
use super::outcome::{Outcome, Verdict};
use crate::rows::{Rows, numbers};

// Not an enum, since rustc would validate each cell of the table on its own.
const REFUSED: u8 = 0;
const MOVED: u8 = 1;
const STAYED: u8 = 2;

/// What one event does in each state. With the next states in an array of their own, one step leads
/// to the next through a single load.
#[derive(Debug, Clone, Copy)]
pub struct Column<State, const STATES: usize> {
    /// A refusal holds the state that it leaves unchanged, so that a step can store without a branch.
    pub next: [State; STATES],
    outcomes: [u8; STATES],
}

impl<State, const STATES: usize> Column<State, STATES> {
    /// Storing a state over itself spares a branch, and only `Drop` could notice.
    #[inline]
    pub fn stores<Machine>(&self, state: usize) -> bool {
        !core::mem::needs_drop::<Machine>() || self.outcomes[state] == MOVED
    }

    #[inline]
    pub fn outcome<Output, Event>(
        &self,
        state: usize,
        event: Event,
        no_output: Output,
        listener: &mut impl Listener,
        slots: Range<usize>,
    ) -> Outcome<Output, Event> {
        if self.outcomes[state] == MOVED {
            listener.moved(slots);
        }
        match self.outcomes[state] {
            REFUSED => Outcome::Refused(event),
            _ => Outcome::Accepted(no_output),
        }
    }

    #[inline]
    pub fn verdict(&self, state: usize) -> Verdict {
        if self.outcomes[state] == REFUSED { Verdict::Refuses } else { Verdict::Accepts }
    }
}

/// Builds the table from rows of `[event, from, to]`. The first `to` past the states is `stay`. The
/// second is a refusal, as is whatever has no row.
pub const fn table<State: Copy, const STATES: usize, const EVENTS: usize>(
    states: &[State; STATES],
    rows: Rows,
) -> [Column<State, STATES>; EVENTS] {
    let mut table = [Column { next: *states, outcomes: [REFUSED; STATES] }; EVENTS];
    let mut rows = rows.as_slice();
    while let [row, rest @ ..] = rows {
        let [event, from, to] = numbers(row);
        let column = &mut table[event];
        if to < STATES {
            (column.next[from], column.outcomes[from]) = (states[to], MOVED);
        } else if to == STATES {
            column.outcomes[from] = STAYED;
        }
        rows = rest;
    }
    table
}

/// The same for the user's own event type, in which a name may be a constant that another pattern
/// matches too. Each event has the column that its value goes to, and that of the variant which holds
/// the value. `rows` are in the order that the rules are tried.
pub const fn with_constants<State: Copy, const STATES: usize, const EVENTS: usize>(
    states: &[State; STATES],
    rows: Rows,
    meanings: [[usize; 2]; EVENTS],
) -> [Column<State, STATES>; EVENTS] {
    let mut table = table(states, rows);
    let mut name = 0;
    while name < EVENTS {
        let [column, variant] = meanings[name];
        if column != name || variant < EVENTS {
            // Backwards, so that the first rule wins.
            let mut rows = rows.as_slice();
            while let [rest @ .., row] = rows {
                let [event, from, to] = numbers(row);
                if meanings[event][0] == column || event == variant {
                    (table[column].next[from], table[column].outcomes[from]) =
                        match to.checked_sub(STATES) {
                            None => (states[to], MOVED),
                            Some(0) => (states[from], STAYED),
                            Some(_) => (states[from], REFUSED),
                        };
                }
                rows = rest;
            }
        }
        name += 1;
    }
    table
}

/// Stand-ins for the kinds of a large machine: rustc validates a kind by searching the variants.
pub const fn indices<const STATES: usize>() -> [u16; STATES] {
    let mut indices = [0; STATES];
    let mut state = 0;
    while state < STATES {
        indices[state] = state as u16;
        state += 1;
    }
    indices
}
