//! Tables for up to 15 states, in which one word holds a symbol's next state from every state.
//!
//! The cursor is the place of the state's field in that word, so a step is a shift. The word's load
//! does not wait for the state, as a grid's does.

use super::grid::Grid;
use super::{OutputTest, Steps};

/// Six bits hold a cursor, so a step needs no mask. That fits nine states and the refusal.
const fn width(states: usize) -> usize {
    if states < 10 { 6 } else { 4 }
}

/// The field that leads from one state to another.
const fn field(states: usize, from: usize, to: usize) -> u64 {
    match width(states) {
        6 => (to as u64 * 6) << (from * 6),
        // Two places up, where a mask makes it a cursor.
        _ => (to as u64).rotate_left(from as u32 * 4 + 2),
    }
}

/// Leaves the bits above the cursor's six for the next shift to ignore.
#[inline]
fn follow<const STATES: usize>(word: u64, cursor: u64) -> u64 {
    match const { width(STATES) } {
        6 => word.wrapping_shr(cursor as u32),
        _ => word.rotate_right(cursor as u32) & 0b11_1100,
    }
}

#[derive(Clone, Copy)]
enum Content {
    NextStates,
    Flags,
}

const fn words<const STATES: usize, const CELLS: usize, const SYMBOLS: usize>(
    grid: &Grid<STATES, CELLS>,
    content: Content,
) -> [u64; SYMBOLS] {
    let mut words = [0; SYMBOLS];
    let mut symbol = 0;
    let ends = grid.stretch_ends();
    while symbol < SYMBOLS {
        let mut word = 0;
        let mut from = 0;
        let end = ends[symbol];
        while from <= STATES {
            let cell = grid.cell(from, symbol);
            word |= match content {
                Content::NextStates => field(STATES, from, cell),
                Content::Flags => ((cell != 0) as u64) << (from * width(STATES)),
            };
            from += 1;
        }
        while symbol < end && symbol < SYMBOLS {
            (words[symbol], symbol) = (word, symbol + 1);
        }
    }
    words
}

/// A word for each symbol, and with up to 16 of them perhaps one for each two in a row. `SYMBOLS` is
/// a power of two, and `PAIRS` its square or 0.
#[derive(Debug)]
pub struct Packed<const STATES: usize, const SYMBOLS: usize, const PAIRS: usize = 0> {
    singles: [u64; SYMBOLS],
    pairs: [u64; PAIRS],
}

impl<const STATES: usize, const SYMBOLS: usize, const PAIRS: usize> Packed<STATES, SYMBOLS, PAIRS> {
    pub const fn new<const CELLS: usize>(next: &Grid<STATES, CELLS>) -> Self {
        let mut pairs = [0; PAIRS];
        let mut at = 0;
        while at < PAIRS * (STATES + 1) {
            let pair = at / (STATES + 1);
            let from = at % (STATES + 1);
            let between = next.cell(from, pair / SYMBOLS);
            pairs[pair] |= field(STATES, from, next.cell(between, pair % SYMBOLS));
            at += 1;
        }
        Self { singles: words(next, Content::NextStates), pairs }
    }
}

impl<const STATES: usize, const SYMBOLS: usize, const PAIRS: usize> Steps
    for Packed<STATES, SYMBOLS, PAIRS>
{
    const STATES: usize = STATES;

    #[inline]
    fn cursor_of(state: usize) -> u64 {
        (state * width(STATES)) as u64
    }

    #[inline]
    fn state_at(cursor: u64) -> usize {
        (cursor & 63) as usize / width(STATES)
    }

    #[inline]
    fn after_symbol(&self, cursor: u64, symbol: u8) -> u64 {
        follow::<STATES>(self.singles[usize::from(symbol) % SYMBOLS], cursor)
    }

    #[inline]
    fn after_pair(&self, cursor: u64, first: u8, second: u8) -> u64 {
        if PAIRS == 0 {
            return self.after_symbol(self.after_symbol(cursor, first), second);
        }
        let pair = usize::from(first) * SYMBOLS + usize::from(second);
        follow::<STATES>(self.pairs[pair % PAIRS], cursor)
    }
}

/// For each symbol, a bit at the cursor of each state in which it gives an output.
#[derive(Debug)]
pub struct Flags<const SYMBOLS: usize>([u64; SYMBOLS]);

impl<const SYMBOLS: usize> Flags<SYMBOLS> {
    pub const fn new<const STATES: usize, const CELLS: usize>(
        outputs: &Grid<STATES, CELLS>,
    ) -> Self {
        Self(words(outputs, Content::Flags))
    }
}

impl<const SYMBOLS: usize> OutputTest for Flags<SYMBOLS> {
    #[inline]
    fn gives_output(&self, cursor: u64, symbol: u8) -> bool {
        self.0[usize::from(symbol) % SYMBOLS].wrapping_shr(cursor as u32) & 1 == 1
    }
}
