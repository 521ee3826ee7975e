use core::ops::Range;

use super::edge_kind::EdgeKind;
use crate::rows::{Rows, numbers};

/// A graph as the derive writes it: rows of numbers compile much faster than structs.
#[derive(Debug)]
pub struct GraphTables<Kind: 'static> {
    pub title: &'static str,
    pub kinds: &'static [Kind],
    pub names: &'static [&'static str],
    pub initial: usize,
    /// The states that are terminal or in a group, in order.
    pub marked: &'static [StateRow],
    /// Each group's name and parent.
    pub groups: &'static [(&'static str, Option<usize>)],
    /// The distinct events, guards and kinds of the edges.
    pub labels: &'static [(&'static str, Option<&'static str>, EdgeKind)],
    /// `[from, to, label]`, ordered by `from`.
    pub edges: Rows,
}

/// A state's index, whether it is terminal, and its group.
pub type StateRow = (usize, bool, Option<usize>);

impl<Kind> GraphTables<Kind> {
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

    pub(super) fn edges_from(&self, state: usize) -> Range<usize> {
        let before = |state| self.edges.as_slice().partition_point(|row| numbers(row)[0] < state);
        before(state)..before(state + 1)
    }

    pub(super) fn edge_count(&self) -> usize {
        self.edges.as_slice().len()
    }

    pub(super) fn edge(&self, edge: usize) -> [usize; 3] {
        numbers(&self.edges.as_slice()[edge])
    }
}
