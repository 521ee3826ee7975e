//! Gathers the symbols that no pattern tells apart, so that a table needs one row for them all.

#[derive(Debug)]
pub struct Classes {
    pub(super) of_symbol: [u8; 256],
    /// A symbol of each class.
    pub(super) samples: [u8; 256],
    pub(super) count: usize,
}

impl Classes {
    /// `matches[symbol][pattern]`. Each pattern in turn splits the classes so far.
    pub const fn new<const PATTERNS: usize>(matches: &[[bool; PATTERNS]]) -> Self {
        let mut classes = Self { of_symbol: [0; 256], samples: [0; 256], count: 1 };
        let symbols = matches.len();
        let mut pattern = 0;
        while pattern < PATTERNS {
            // The class of the symbols that disagree with their sample. The first class is none's.
            let mut split_off = [0; 256];
            let mut symbol = 0;
            while symbol < symbols {
                let class = classes.of_symbol[symbol] as usize;
                if matches[symbol][pattern] != matches[classes.samples[class] as usize][pattern] {
                    if split_off[class] == 0 {
                        split_off[class] = classes.count as u8;
                        classes.samples[classes.count] = symbol as u8;
                        classes.count += 1;
                    }
                    classes.of_symbol[symbol] = split_off[class];
                }
                symbol += 1;
            }
            pattern += 1;
        }
        classes
    }
}

/// Which events' patterns match which columns, with a last pattern that matches all. `meanings` is as
/// for `with_constants`.
pub const fn matches_of_events<const COLUMNS: usize, const PATTERNS: usize>(
    meanings: [[usize; 2]; COLUMNS],
) -> [[bool; PATTERNS]; COLUMNS] {
    let mut matches = [[true; PATTERNS]; COLUMNS];
    let mut symbol = 0;
    while symbol < COLUMNS {
        let [column, variant] = meanings[symbol];
        let mut pattern = 0;
        while pattern < COLUMNS {
            matches[symbol][pattern] = meanings[pattern][0] == column || pattern == variant;
            pattern += 1;
        }
        symbol += 1;
    }
    matches
}
