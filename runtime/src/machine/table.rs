//! The transition table of a machine whose rules are all plain moves.

#[derive(Debug, Clone, Copy)]
pub enum Outcome {
    Refused,
    Moved,
    Stayed,
}

/// What one event does in each state. With the next states in an array of their own, one step leads
/// to the next through a single load.
#[derive(Debug, Clone, Copy)]
pub struct Column<Kind, const STATES: usize> {
    /// A refusal holds the state that it leaves unchanged, so that a step can store without a branch.
    pub next: [Kind; STATES],
    pub outcomes: [Outcome; STATES],
}

/// Builds the table from `[event, from, to]` and `[event, state]` rows. The rest is refused.
pub const fn table<Kind: Copy, const STATES: usize, const EVENTS: usize>(
    kinds: &[Kind; STATES],
    mut moves: &[[usize; 3]],
    mut stays: &[[usize; 2]],
) -> [Column<Kind, STATES>; EVENTS] {
    let mut table = [Column { next: *kinds, outcomes: [Outcome::Refused; STATES] }; EVENTS];
    while let [[event, from, to], rest @ ..] = moves {
        table[*event].next[*from] = kinds[*to];
        table[*event].outcomes[*from] = Outcome::Moved;
        moves = rest;
    }
    while let [[event, state], rest @ ..] = stays {
        table[*event].outcomes[*state] = Outcome::Stayed;
        stays = rest;
    }
    table
}
