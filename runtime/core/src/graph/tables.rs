use core::ops::Range;

use super::edge_kind::EdgeKind;
use crate::rows::{Rows, numbers};

/// A graph as the derive writes it: rows of numbers compile much faster than structs.
#[derive(Debug)]
pub struct GraphTables<Kind: 'static> {
    pub kinds: &'static [Kind],
    /// The distinct events, guards and kinds of the edges.
    pub labels: &'static [(&'static str, Option<&'static str>, EdgeKind)],
    /// `[from, to, label]`, ordered by `from`.
    pub edges: Rows,
    pub outline: Outline,
}

/// The machine as it was written. Its nodes are the states, then the groups, then the enum.
#[derive(Debug)]
pub struct Outline {
    pub title: &'static str,
    pub names: &'static [&'static str],
    pub initial: usize,
    /// The states that are terminal or in a group, in order.
    pub marked: &'static [StateRow],
    /// Each group's name and parent.
    pub groups: &'static [(&'static str, Option<usize>)],
    /// `[from, to, start in text]`, ordered by `from`. One that leads to the enum is no arrow, and
    /// stands inside `from`.
    pub captions: Rows,
    /// A NUL ends each caption.
    pub text: &'static str,
    pub children: &'static [Child],
}

/// A state's index, whether it is terminal, and its group.
pub type StateRow = (usize, bool, Option<usize>);

/// A `#[nested]` field.
#[derive(Debug)]
pub struct Child {
    pub state: usize,
    /// The field's name, or for want of one its type.
    pub name: &'static str,
    pub ty: &'static str,
    /// A function, so that no `GRAPH` is evaluated for another's sake, and none can form a cycle.
    pub find: fn() -> Option<Found>,
}

/// A child's outline, and the full name of its type, which ends a recursion. Two types may share a
/// name, and then the inner one is only drawn as a line.
pub type Found = (&'static Outline, &'static str);

impl Outline {
    fn row(&self, state: usize) -> StateRow {
        let found = self.marked.binary_search_by_key(&state, |row| row.0);
        found.map_or((state, false, None), |index| self.marked[index])
    }

    pub(super) fn is_terminal(&self, state: usize) -> bool {
        self.row(state).1
    }

    pub(super) fn group_of(&self, state: usize) -> Option<usize> {
        self.row(state).2
    }
}

impl<Kind> GraphTables<Kind> {
    pub(super) fn edges_from(&self, state: usize) -> Range<usize> {
        starting_at(self.edges, state)
    }

    pub(super) fn edge_count(&self) -> usize {
        self.edges.as_slice().len()
    }

    pub(super) fn edge(&self, edge: usize) -> [usize; 3] {
        numbers(&self.edges.as_slice()[edge])
    }
}

pub(super) fn starting_at(rows: Rows, from: usize) -> Range<usize> {
    let before = |from| rows.as_slice().partition_point(|row| numbers(row)[0] < from);
    before(from)..before(from + 1)
}
