//! Hooks, groups, nested machines, `then`, timers and async. `tests/oracle` checks them at random too.

mod asynchronous;
mod groups;
mod hooks;
mod nesting;
mod then;
mod timers;

/// A context that records what has run.
#[derive(Debug, Default)]
struct Log(Vec<String>);

impl Log {
    fn note(&mut self, what: impl ToString) {
        self.0.push(what.to_string());
    }

    fn take(&mut self) -> String {
        std::mem::take(&mut self.0).join(", ")
    }
}

#[derive(Debug, PartialEq)]
enum Failure {
    Refused,
    Broken,
}

impl<Kind, Event> From<enumaton::Rejected<Kind, Event>> for Failure {
    fn from(_: enumaton::Rejected<Kind, Event>) -> Self {
        Self::Refused
    }
}

fn works(it_does: bool) -> Result<(), Failure> {
    if it_does { Ok(()) } else { Err(Failure::Broken) }
}
