//! Methods that people look for and do not find, so that rustc's error can say what to write.
//!
//! Each stands in an impl whose bound never holds. Such a method clashes with none of the user's, and
//! is never chosen, but a call that finds no other is reported with the bound's message.

use crate::Runner;
use crate::machine::capacity::Timed;

#[diagnostic::on_unimplemented(
    message = "`{Self}` has this method only with `explain`",
    label = "add `#[machine(explain)]` to the enum"
)]
pub trait HasExplain {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has this method only with `scan`",
    label = "add `#[machine(scan)]` to the enum"
)]
pub trait HasScanKey {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has this function only with `help`",
    label = "add `#[text(help)]` to the enum"
)]
pub trait HasHelp {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` moves by events, and only a status enum has this method",
    label = "call `handle` or `can_handle` with an event, or write `#[state(to = ..)]` in place of the rules"
)]
pub trait IsStatus {}

#[diagnostic::on_unimplemented(
    message = "this method belongs to the kind of a `{Self}`",
    label = "write `.kind()` before it"
)]
pub trait IsKind {}

#[diagnostic::on_unimplemented(
    message = "this method belongs to the status itself, and `{Self}` is its kind",
    label = "to ask by kind, write `kind.next_states().contains(&next)`"
)]
pub trait IsState {}

#[diagnostic::on_unimplemented(
    message = "a `{Self}` is its own state, with nothing around it",
    label = "build a variant to start, and `match` on the value or call `kind()` to look at it"
)]
pub trait IsWrapper {}

#[diagnostic::on_unimplemented(
    message = "a `Runner` queues its events",
    label = "call `push(event)`, and then `step(now, ctx)`"
)]
pub trait TakesEvents {}

#[diagnostic::on_unimplemented(
    message = "a `Runner` takes one step at a time",
    label = "call `step(now, ctx)`, `wait` or `wait_async` in a loop"
)]
pub trait RunsByItself {}

#[diagnostic::on_unimplemented(
    message = "this is the `Runner`, and not its machine",
    label = "call `machine()` to look at the state"
)]
pub trait IsMachine {}

#[diagnostic::on_unimplemented(
    message = "a `Runner` has to see each change of state, to keep its timers",
    label = "`push` an event, or take the machine out with `into_parts()`"
)]
pub trait LendsMachine {}

#[diagnostic::on_unimplemented(
    message = "this method needs enumaton's `tokio` feature",
    label = "add `features = [\"tokio\"]` to the dependency"
)]
pub trait HasTokio {}

/// For each key that is listed, what a type without it lacks. `$head` is an impl's, with an open `where`.
#[doc(hidden)]
#[macro_export]
macro_rules! __enumaton_absent {
    ([$($key:ident)*] $head:tt) => { $($crate::__enumaton_absent!($key $head);)* };
    (explain $head:tt) => { $crate::__enumaton_absent!($head HasExplain: allowed_events why_not); };
    (scan $head:tt) => { $crate::__enumaton_absent!($head HasScanKey: scan); };
    (help $head:tt) => { $crate::__enumaton_absent!($head HasHelp: help description completions); };
    (to $head:tt) => {
        $crate::__enumaton_absent!($head IsStatus: transition_to can_transition_to);
    };
    (kind $head:tt) => { $crate::__enumaton_absent!($head IsKind: next_states previous_states); };
    (state $head:tt) => {
        $crate::__enumaton_absent!($head IsState: transition_to can_transition_to);
    };
    (wrapper $head:tt) => {
        $crate::__enumaton_absent!($head IsWrapper: new state current_state state_machine);
    };
    ({ $($head:tt)* } $advice:ident: $($method:ident)*) => {
        // rustdoc could take a link to the user's own method for one to this.
        #[cfg(not(doc))]
        #[doc(hidden)]
        $($head)* for<'__any> Self: $crate::__private::absent::$advice {
            $(pub fn $method(&self) {})*
        }
    };
}

macro_rules! absent_from_runner {
    ($advice:ident: $($method:ident)*) => {
        #[doc(hidden)]
        impl<Machine: Timed, Event, Time, const CAPACITY: usize> Runner<Machine, Event, Time, CAPACITY>
        where
            Self: $advice,
        {
            $(pub fn $method(&self) {})*
        }
    };
}

absent_from_runner!(TakesEvents: handle send dispatch process_event);
absent_from_runner!(RunsByItself: run poll tick update advance);
absent_from_runner!(IsMachine: state kind is_terminal can_handle);
absent_from_runner!(LendsMachine: machine_mut state_mut);
#[cfg(not(feature = "tokio"))]
absent_from_runner!(HasTokio: wait_async wait_stream);
