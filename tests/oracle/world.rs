//! The events, the context and the error that all the random machines share.

use std::cell::RefCell;
use std::fmt::Display;
use std::rc::Rc;
use std::time::Duration;

use enumaton::Rejected;

pub const YEAR: Duration = Duration::from_secs(365 * 24 * 60 * 60);

#[derive(Debug, Clone)]
pub enum Event {
    E0(Ticket),
    E1(Ticket),
    E2(Ticket),
    E3(Ticket),
}

impl Event {
    pub fn new(index: usize, name: &str) -> Self {
        [Self::E0, Self::E1, Self::E2, Self::E3][index](Ticket::new(name))
    }

    pub fn name(&self) -> &str {
        let (Self::E0(ticket) | Self::E1(ticket) | Self::E2(ticket) | Self::E3(ticket)) = self;
        &ticket.0.0
    }
}

/// An event's identity, which the clones for parallel regions share.
#[derive(Debug, Clone)]
pub struct Ticket(Rc<Name>);

impl Ticket {
    pub fn new(name: &str) -> Self {
        Self(Rc::new(Name(name.into())))
    }

    /// Stays out of the ledger.
    pub fn handed_on() -> Self {
        Self::new("")
    }

    pub fn fire(timer: &str) -> Self {
        record("fired", timer);
        Self::new(timer)
    }
}

#[derive(Debug)]
struct Name(String);

impl Drop for Name {
    fn drop(&mut self) {
        if !self.0.is_empty() {
            record("spent", &self.0);
        }
    }
}

/// What became of an event, and its name.
pub type Entry = (&'static str, String);

thread_local! {
    static LEDGER: RefCell<Vec<Entry>> = const { RefCell::new(Vec::new()) };
}

pub fn record(what: &'static str, name: &str) {
    LEDGER.with_borrow_mut(|ledger| ledger.push((what, name.into())));
}

pub fn take_ledger() -> Vec<Entry> {
    LEDGER.take()
}

#[derive(Debug, Default, PartialEq)]
pub struct World {
    pub flags: u8,
    /// Of one step.
    pub trace: Vec<String>,
}

impl World {
    pub fn new(flags: u8) -> Self {
        Self { flags, trace: Vec::new() }
    }

    pub fn flag(&self, flag: u8) -> bool {
        self.flags >> flag & 1 == 1
    }

    /// Changes with each effect, so that a guard which is asked at the wrong moment shows.
    pub fn allows(&self, key: u8) -> bool {
        let effects = self.trace.len();
        effects < 40 && (usize::from(self.flags) + usize::from(key) + effects).is_multiple_of(3)
    }

    /// Few and short, so that deadlines are often equal.
    pub fn delay(&self, key: u8) -> Duration {
        match key {
            0 => Duration::ZERO,
            1 if self.flag(0) => Duration::MAX,
            1 => 101 * YEAR,
            2..6 => Duration::from_millis(if self.flag(key) { 2 } else { 5 }),
            _ => Duration::from_millis(u64::from(key) / 3 - 1),
        }
    }

    pub fn fail_if(&self, flag: u8) -> Result<(), Failure> {
        if self.flag(flag) { Err(Failure(Outcome::Failed)) } else { Ok(()) }
    }

    pub fn note(&mut self, machine: usize, what: impl Display) {
        self.trace.push(format!("M{machine} {what}"));
    }
}

/// Among parallel regions, the greatest counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Refused,
    /// Never a result: `handle` refuses such an event, and a `Runner` goes on to the next.
    Deferred,
    Accepted,
    Failed,
}

impl Outcome {
    pub fn of(result: Result<(), Failure>) -> Self {
        result.map_or_else(|failure| failure.0, |()| Self::Accepted)
    }
}

pub struct Failure(pub Outcome);

impl<Kind> From<Rejected<Kind, Event>> for Failure {
    fn from(rejected: Rejected<Kind, Event>) -> Self {
        record("returned", rejected.event.name());
        Self(Outcome::Refused)
    }
}
