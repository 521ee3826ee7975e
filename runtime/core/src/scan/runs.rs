//! Skips a block in which the state cannot change, by a test that LLVM turns into vector code.

use super::grid::Grid;

/// The longest range of bytes on which a state stays and gives no output.
#[derive(Debug, Clone, Copy)]
pub struct Run {
    first: u8,
    /// 0 if there is none. One of all 256 bytes lacks its last.
    length: u8,
}

impl Run {
    #[inline]
    pub(super) fn holds(self, symbols: impl Iterator<Item = u8>) -> bool {
        symbols.fold(true, |holds, symbol| holds & (symbol.wrapping_sub(self.first) < self.length))
    }
}

pub const fn runs<const STATES: usize, const CELLS: usize>(
    next: &Grid<STATES, CELLS>,
    outputs: Option<&Grid<STATES, CELLS>>,
) -> [Run; STATES] {
    let mut runs = [Run { first: 0, length: 0 }; STATES];
    let mut state = 0;
    let ends = next.stretch_ends();
    while state < STATES {
        let mut byte = 0;
        let mut length = 0;
        while byte < 256 {
            let has_no_output = match outputs {
                Some(outputs) => outputs.cell(state, byte) == 0,
                None => true,
            };
            let stays = has_no_output && next.cell(state, byte) == state;
            (length, byte) = (if stays { length + ends[byte] - byte } else { 0 }, ends[byte]);
            if length > runs[state].length as usize {
                let first = (byte - length) as u8;
                runs[state] = Run { first, length: if length < 256 { length as u8 } else { 255 } };
            }
        }
        state += 1;
    }
    runs
}
