//! Methods that people look for and do not find, so that rustc's error can say what to write.
//!
//! Each stands in an impl whose bound never holds. Such a method clashes with none of the user's, and
//! is never chosen, but a call that finds no other is reported with the bound's message. Where rustc
//! gives its own message, as it does for a type that is not fully inferred, it still prints the name.

use crate::Runner;
use crate::machine::capacity::Timed;

#[diagnostic::on_unimplemented(
    message = "`{Self}` has this method only with `explain`",
    label = "add `#[machine(explain)]` to the enum"
)]
pub trait AddTheExplainKey {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has this method only with `scan`",
    label = "add `#[machine(scan)]` to the enum"
)]
pub trait AddTheScanKey {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has this function only with `help`",
    label = "add `#[text(help)]` to the enum"
)]
pub trait AddTheHelpKey {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no such method, and takes its events through `handle`",
    label = "call `handle` or `can_handle` with an event"
)]
pub trait CallHandle {}

#[diagnostic::on_unimplemented(
    message = "this method belongs to the kind of a `{Self}`",
    label = "write `.kind()` before it"
)]
pub trait CallKindFirst {}

#[diagnostic::on_unimplemented(
    message = "this method belongs to the status itself, and `{Self}` is its kind",
    label = "to ask by kind, write `kind.next_states().contains(&next)`"
)]
pub trait CallNextStates {}

#[diagnostic::on_unimplemented(
    message = "a `{Self}` is its own state, with nothing around it",
    label = "build a variant to start, and `match` on the value or call `kind()` to look at it"
)]
pub trait UseTheEnumItself {}

#[diagnostic::on_unimplemented(
    message = "a `Runner` queues its events",
    label = "call `push(event)`, and then `step(now, ctx)`"
)]
pub trait CallPushAndThenStep {}

#[diagnostic::on_unimplemented(
    message = "a `Runner` takes one step at a time",
    label = "call `step(now, ctx)`, `wait` or `wait_async` in a loop"
)]
pub trait CallStepInALoop {}

#[diagnostic::on_unimplemented(
    message = "this is the `Runner`, and not its machine",
    label = "call `machine()` to look at the state"
)]
pub trait CallMachineFirst {}

#[diagnostic::on_unimplemented(
    message = "a `Runner` has to see each change of state, to keep its timers",
    label = "`push` an event, or take the machine out with `into_parts()`"
)]
pub trait PushAnEventInstead {}

#[diagnostic::on_unimplemented(
    message = "this method needs enumaton's `tokio` feature",
    label = "add `features = [\"tokio\"]` to the dependency"
)]
pub trait EnableTheTokioFeature {}

/// For each key that is listed, what a type without it lacks. `$head` is an impl's, with an open `where`.
#[doc(hidden)]
#[macro_export]
macro_rules! __enumaton_absent {
    ([$($key:ident)*] $head:tt) => { $($crate::__enumaton_absent!($key $head);)* };
    (explain $head:tt) => { $crate::__enumaton_absent!($head AddTheExplainKey: allowed_events why_not); };
    (scan $head:tt) => { $crate::__enumaton_absent!($head AddTheScanKey: scan); };
    (help $head:tt) => { $crate::__enumaton_absent!($head AddTheHelpKey: help description completions); };
    (to $head:tt) => {
        $crate::__enumaton_absent!($head CallHandle: transition_to can_transition_to);
    };
    (kind $head:tt) => { $crate::__enumaton_absent!($head CallKindFirst: next_states previous_states); };
    (state $head:tt) => {
        $crate::__enumaton_absent!($head CallNextStates: transition_to can_transition_to);
    };
    (events $head:tt $($method:ident)*) => {
        $crate::__enumaton_absent!($head CallHandle: $($method)*);
    };
    (wrapper $head:tt) => {
        $crate::__enumaton_absent!($head UseTheEnumItself: new state current_state state_machine);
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

absent_from_runner!(CallPushAndThenStep: handle send dispatch process_event);
absent_from_runner!(CallStepInALoop: run poll tick update advance);
absent_from_runner!(CallMachineFirst: state kind is_terminal can_handle);
absent_from_runner!(PushAnEventInstead: machine_mut state_mut);
#[cfg(not(feature = "tokio"))]
absent_from_runner!(EnableTheTokioFeature: wait_async wait_stream);
