//! The derive mentions methods that it does not generate, for the sake of errors. They belong to the user.

use std::ops::Deref;
use std::time::Duration;

use enumaton::{Runner, StateMachine, Text};

#[derive(StateMachine)]
enum Slot<T>
where
    T: Default,
{
    #[on(Clear => Full(T::default()))]
    Full(T),
}

impl<T: Default> Slot<T> {
    fn new() -> Self {
        Self::Full(T::default())
    }

    fn state(&self) -> &'static str {
        "inherent"
    }
}

impl<T: Default> Deref for Slot<T> {
    type Target = T;

    fn deref(&self) -> &T {
        let Self::Full(value) = self;
        value
    }
}

#[derive(Default, Text)]
enum Command {
    #[default]
    Quit,
}

impl Command {
    fn why_not(&self) -> &'static str {
        "behind Deref"
    }
}

trait Extension {
    fn help() -> &'static str {
        "function"
    }

    fn run(&self) -> &'static str {
        "method"
    }
}

impl<T> Extension for T {}

#[test]
fn inherent_methods_traits_and_deref_keep_those_names() {
    let slot: Slot<Command> = Slot::new();
    assert_eq!((slot.state(), Slot::state(&slot)), ("inherent", "inherent"));
    assert_eq!(slot.why_not(), "behind Deref");
    assert_eq!((Command::help(), Slot::<u8>::help()), ("function", "function"));
    assert_eq!(Runner::<_, SlotEvent, Duration>::new(slot).run(), "method");
}
