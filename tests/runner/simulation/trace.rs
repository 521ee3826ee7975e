//! What the world saw, in order.

use std::time::Duration;

pub struct Trace {
    pub entries: Vec<(Duration, Entry)>,
    /// The clock rounds down to this.
    pub tick: Duration,
    pub capacity: usize,
    pub is_async: bool,
}

/// Numbers the events, pushed and fired.
pub type Ticket = usize;

/// Numbers the stays in a state or a group.
pub type Visit = usize;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Timer {
    pub name: &'static str,
    pub visit: Visit,
    pub delay: Duration,
    pub repeats: bool,
}

#[derive(Debug, PartialEq)]
pub enum Entry {
    Sent(Ticket),
    Called,
    /// The future of a call was pending.
    Yielded,
    Ended(End, Snapshot),
    /// A state was built, which the machine may then go to.
    Built(Visit),
    /// A body or a hook came to its end.
    Worked,
    Fired(Timer, Ticket),
    Asked {
        ticket: Ticket,
        guard: &'static str,
        holds: bool,
    },
    Handled(Ticket),
    Returned(Ticket),
    Dropped(Ticket),
    /// It was still waiting when the run was over.
    LeftOver(Ticket),
    Noted(&'static str),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum End {
    Result,
    Nothing,
    /// By a panic, or because the future was dropped.
    Interrupted,
}

#[derive(Debug, Default, PartialEq)]
pub struct Snapshot {
    /// Those that should be running, or have run, in the machine's states.
    pub timers: Vec<Timer>,
    /// Whether a `then` or a `done` is due.
    pub is_passing: bool,
    pub is_terminal: bool,
}
