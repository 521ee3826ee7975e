//! The loops over a slice. The tables stop before a block that holds a refusal, and `handle` goes on.

use super::grid::Grid;
use super::runs::Run;
use super::{OutputTest, Steps};

/// One bit of a word for each event.
const BLOCK: usize = 64;

// Fewer events are not worth turning the state into a cursor and back.
const FEWEST: usize = 3;
const FEWEST_WITH_OUTPUTS: usize = 16;

/// What the loops need of a machine and its events.
#[doc(hidden)]
pub trait Tabled<Event> {
    type Table: Steps + 'static;

    const TABLE: &'static Self::Table;
    /// Empty unless the events are bytes.
    const RUNS: &'static [Run];

    fn symbol_of(event: &Event) -> u8;
    fn state_number(&self) -> usize;
    fn from_state_number(state: usize) -> Self;
}

/// `handle` on each event from `start` on.
#[inline]
pub fn one_by_one<Event, Error>(
    events: &[Event],
    start: usize,
    mut handle: impl FnMut(usize, &Event) -> Result<(), Error>,
) -> Result<(), (usize, Error)> {
    for (index, event) in (start..).zip(&events[start..]) {
        handle(index, event).map_err(|error| (index, error))?;
    }
    Ok(())
}

/// `Drop` would notice the states that the tables pass over.
#[inline]
fn suits_tables<Machine>(count: usize, fewest: usize) -> bool {
    count >= fewest && !core::mem::needs_drop::<Machine>()
}

#[inline]
fn can_skip<Machine: Tabled<Event>, Event>(state: usize, block: &[Event; BLOCK]) -> bool {
    Machine::RUNS.get(state).is_some_and(|run| run.holds(block.iter().map(Machine::symbol_of)))
}

/// For a machine that gives no outputs. Returns the number of events taken.
#[inline]
pub fn advance<Machine: Tabled<Event>, Event>(machine: &mut Machine, events: &[Event]) -> usize {
    if !suits_tables::<Machine>(events.len(), FEWEST) {
        return 0;
    }
    // By value, so that the caller's machine can stay in a register.
    let state = machine.state_number();
    let (state, taken) = match events.len() {
        // For so few, a call would cost as much as the steps.
        count @ ..8 => {
            after::<Machine, Event>(state, events).map_or((state, 0), |next| (next, count))
        }
        _ => advance_from::<Machine, Event>(state, events),
    };
    *machine = Machine::from_state_number(state);
    taken
}

#[inline(never)]
fn advance_from<Machine: Tabled<Event>, Event>(
    mut state: usize,
    events: &[Event],
) -> (usize, usize) {
    let (blocks, rest) = events.as_chunks::<BLOCK>();
    for (number, block) in blocks.iter().enumerate() {
        if !can_skip::<Machine, Event>(state, block) {
            let Some(next) = after::<Machine, Event>(state, block) else {
                return (state, number * BLOCK);
            };
            state = next;
        }
    }
    match after::<Machine, Event>(state, rest) {
        Some(next) => (next, events.len()),
        None => (state, events.len() - rest.len()),
    }
}

/// `None` if one of the events is refused.
#[inline]
fn after<Machine: Tabled<Event>, Event>(state: usize, events: &[Event]) -> Option<usize> {
    let (pairs, last) = events.as_chunks();
    let mut cursor = Machine::Table::cursor_of(state);
    for [first, second] in pairs {
        cursor = Machine::TABLE.after_pair(
            cursor,
            Machine::symbol_of(first),
            Machine::symbol_of(second),
        );
    }
    for event in last {
        cursor = Machine::TABLE.after_symbol(cursor, Machine::symbol_of(event));
    }
    Some(Machine::Table::state_at(cursor)).filter(|&state| state < Machine::Table::STATES)
}

/// The events of one block that give an output.
struct Batch {
    start: usize,
    end: usize,
    /// At the end.
    state: usize,
    /// A bit for each.
    with_output: u64,
    /// Before each event.
    cursors: [u16; BLOCK],
}

impl Batch {
    /// Goes on to the next block, without a branch that could be mispredicted. False if there is none,
    /// or if it holds a refusal.
    #[inline(never)]
    fn refill<Machine: Tabled<Event>, Event>(
        &mut self,
        events: &[Event],
        output_test: &impl OutputTest,
    ) -> bool {
        let mut rest = &events[self.end..];
        while let Some((block, later)) = rest.split_first_chunk()
            && can_skip::<Machine, Event>(self.state, block)
        {
            (rest, self.end) = (later, self.end + BLOCK);
        }
        let mut cursor = Machine::Table::cursor_of(self.state);
        let mut with_output = 0_u64;
        let mut take = |(before, event): (&mut u16, &Event)| {
            let symbol = Machine::symbol_of(event);
            *before = cursor as u16;
            with_output = with_output * 2 + u64::from(output_test.gives_output(cursor, symbol));
            cursor = Machine::TABLE.after_symbol(cursor, symbol);
        };
        let length = rest.len().min(BLOCK);
        self.cursors.iter_mut().zip(rest).for_each(&mut take);
        let state = Machine::Table::state_at(cursor);
        if length == 0 || state == Machine::Table::STATES {
            return false;
        }
        (self.start, self.end, self.state) = (self.end, self.end + length, state);
        self.with_output = with_output.reverse_bits() >> (BLOCK - length);
        true
    }
}

/// The whole of `scan`. `make` gives the output that has a number in `outputs`.
#[inline]
pub fn with_outputs<
    Machine: Tabled<Event>,
    Event,
    Output,
    Error,
    const STATES: usize,
    const CELLS: usize,
>(
    machine: &mut Machine,
    events: &[Event],
    (output_test, outputs): (&impl OutputTest, &Grid<STATES, CELLS>),
    make: impl Fn(usize, &Event) -> Output,
    mut handle: impl FnMut(&mut Machine, &Event) -> Result<Option<Output>, Error>,
    mut give: impl FnMut(usize, Output),
) -> Result<(), (usize, Error)> {
    // Without this, the test for the tables makes a lone event a third slower than `handle`.
    if let [event] = events {
        if let Some(output) = handle(machine, event).map_err(|error| (0, error))? {
            give(0, output);
        }
        return Ok(());
    }
    let mut taken = 0;
    if suits_tables::<Machine>(events.len(), FEWEST_WITH_OUTPUTS) {
        let state = machine.state_number();
        let mut batch = Batch { start: 0, end: 0, state, with_output: 0, cursors: [0; BLOCK] };
        while batch.refill::<Machine, Event>(events, output_test) {
            let mut with_output = batch.with_output;
            while with_output != 0 {
                let offset = with_output.trailing_zeros() as usize;
                with_output &= with_output - 1;
                let index = batch.start + offset;
                let before = u64::from(batch.cursors[offset]);
                let event = &events[index];
                let state = Machine::Table::state_at(before);
                let symbol = Machine::symbol_of(event);
                // If the user's code panics, the machine is where `handle` would have left it.
                *machine = Machine::from_state_number(state);
                let output = make(outputs.get(state, symbol), event);
                let after = Machine::Table::state_at(Machine::TABLE.after_symbol(before, symbol));
                *machine = Machine::from_state_number(after);
                give(index, output);
            }
        }
        (*machine, taken) = (Machine::from_state_number(batch.state), batch.end);
    }
    one_by_one(events, taken, |index, event| {
        if let Some(output) = handle(machine, event)? {
            give(index, output);
        }
        Ok(())
    })
}
