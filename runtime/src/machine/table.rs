//! The transition table of a machine whose rules are all plain moves.

#[derive(Debug, Clone, Copy)]
pub enum Outcome {
    Refused,
    Moved,
    Stayed,
}

/// Indexed by event and then by state, so that one step leads to the next through a single load.
/// A refusal holds the state that it leaves unchanged, so that a step can store without a branch.
pub type Table<Kind, const STATES: usize, const EVENTS: usize> =
    [[(Kind, Outcome); STATES]; EVENTS];

/// Builds the table from `[event, from, to]` and `[event, state]` rows. The rest is refused.
pub const fn table<Kind: Copy, const STATES: usize, const EVENTS: usize>(
    kinds: &[Kind; STATES],
    mut moves: &[[usize; 3]],
    mut stays: &[[usize; 2]],
) -> Table<Kind, STATES, EVENTS> {
    let mut refusals = [(kinds[0], Outcome::Refused); STATES];
    let mut state = 1;
    while state < STATES {
        refusals[state].0 = kinds[state];
        state += 1;
    }
    let mut table = [refusals; EVENTS];
    while let [[event, from, to], rest @ ..] = moves {
        table[*event][*from] = (kinds[*to], Outcome::Moved);
        moves = rest;
    }
    while let [[event, state], rest @ ..] = stays {
        table[*event][*state].1 = Outcome::Stayed;
        stays = rest;
    }
    table
}
