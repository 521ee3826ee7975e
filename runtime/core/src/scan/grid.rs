//! A number for each class and state: the next state, or the output. It takes a machine of any size.

use super::classes::Classes;
use super::{OutputTest, Steps};
use crate::rows::{Rows, numbers};

/// Each class has a row of `STATES + 1` cells. `CELLS` comes from [`cells`].
#[derive(Debug)]
pub struct Grid<const STATES: usize, const CELLS: usize> {
    classes: [u8; 256],
    cells: [u16; CELLS],
}

/// What a masked state can reach from the start of a row. A mask of one byte costs nothing.
const fn reach(states: usize) -> usize {
    if states < 256 { 256 } else { (states + 1).next_power_of_two() }
}

/// The last row is as long as a mask needs to spare the bounds check.
pub const fn cells(classes: &Classes, states: usize) -> usize {
    (classes.count - 1) * (states + 1) + reach(states)
}

impl<const STATES: usize, const CELLS: usize> Grid<STATES, CELLS> {
    /// `rows` are `[pattern, state, number]`, in the order that the rules are tried.
    pub const fn new<const PATTERNS: usize>(
        classes: &Classes,
        matches: &[[bool; PATTERNS]],
        rows: Rows,
        otherwise: u16,
    ) -> Self {
        let mut cells = [otherwise; CELLS];
        let mut rows = rows.as_slice();
        // Each pattern's classes are listed once, since many states share it.
        let mut lists = [[0_u8; 256]; PATTERNS];
        let mut lengths = [0; PATTERNS];
        let mut pattern = 0;
        while pattern < PATTERNS {
            let mut class = 0;
            while class < classes.count {
                if matches[classes.samples[class] as usize][pattern] {
                    lists[pattern][lengths[pattern]] = class as u8;
                    lengths[pattern] += 1;
                }
                class += 1;
            }
            pattern += 1;
        }
        // Backwards, so that the first rule wins.
        while let [rest @ .., row] = rows {
            let [pattern, state, number] = numbers(row);
            let mut at = 0;
            while at < lengths[pattern] {
                cells[lists[pattern][at] as usize * (STATES + 1) + state] = number as u16;
                at += 1;
            }
            rows = rest;
        }
        Self { classes: classes.of_symbol, cells }
    }

    /// Only the last load waits for the state.
    #[inline]
    pub(super) fn get(&self, state: usize, symbol: u8) -> usize {
        let reach = const { reach(STATES) };
        let start =
            (usize::from(self.classes[usize::from(symbol)]) * (STATES + 1)).min(CELLS - reach);
        self.cells[start..start + reach][state & (reach - 1)].into()
    }

    /// For each symbol, the end of the stretch that shares its class. Tables are built a stretch at
    /// a time, which spares rustc's interpreter most of the work.
    pub(super) const fn stretch_ends(&self) -> [usize; 256] {
        let mut ends = [256; 256];
        let mut symbol = 255;
        while symbol > 0 {
            let is_alike = self.classes[symbol - 1] == self.classes[symbol];
            ends[symbol - 1] = if is_alike { ends[symbol] } else { symbol };
            symbol -= 1;
        }
        ends
    }

    /// As `get`, in the few steps that suit rustc's interpreter.
    pub(super) const fn cell(&self, state: usize, symbol: usize) -> usize {
        self.cells[self.classes[symbol] as usize * (STATES + 1) + state] as usize
    }
}

impl<const STATES: usize, const CELLS: usize> Steps for Grid<STATES, CELLS> {
    const STATES: usize = STATES;

    #[inline]
    fn cursor_of(state: usize) -> u64 {
        state as u64
    }

    #[inline]
    fn state_at(cursor: u64) -> usize {
        cursor as usize
    }

    #[inline]
    fn after_symbol(&self, cursor: u64, symbol: u8) -> u64 {
        self.get(cursor as usize, symbol) as u64
    }
}

/// For a grid of outputs, beside one of states.
impl<const STATES: usize, const CELLS: usize> OutputTest for Grid<STATES, CELLS> {
    #[inline]
    fn gives_output(&self, cursor: u64, symbol: u8) -> bool {
        self.get(cursor as usize, symbol) != 0
    }
}
