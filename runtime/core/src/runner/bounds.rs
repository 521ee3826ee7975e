//! The bounds of `Runner`'s methods, each under one name that can carry advice.

use crate::machine::nested::{AsyncNested, Nested};
use crate::machine::runnable::Runnable;

#[diagnostic::on_unimplemented(
    message = "a `Runner` cannot step `{Self}` with the event `{Event}` and the context `{Context}`",
    note = "pass `&mut` of the machine's context, or `&mut ()` if it has none",
    note = "an `async` machine needs `step_async` or `wait_async`"
)]
pub trait Run<Event, Context: ?Sized>:
    Runnable<Event, Context>
    + Nested<Event, Context, Output<Self, Event, Context>, Failure<Self, Event, Context>>
{
}

#[diagnostic::do_not_recommend]
impl<Machine, Event, Context: ?Sized> Run<Event, Context> for Machine where
    Machine: Runnable<Event, Context>
        + Nested<Event, Context, Output<Self, Event, Context>, Failure<Self, Event, Context>>
{
}

#[diagnostic::on_unimplemented(
    message = "a `Runner` cannot step `{Self}` with the event `{Event}` and the context `{Context}`",
    note = "pass `&mut` of the machine's context, or `&mut ()` if it has none"
)]
pub trait AsyncRun<Event, Context: ?Sized>:
    Runnable<Event, Context>
    + AsyncNested<Event, Context, Output<Self, Event, Context>, Failure<Self, Event, Context>>
{
}

#[diagnostic::do_not_recommend]
impl<Machine, Event, Context: ?Sized> AsyncRun<Event, Context> for Machine where
    Machine: Runnable<Event, Context>
        + AsyncNested<Event, Context, Output<Self, Event, Context>, Failure<Self, Event, Context>>
{
}

type Output<Machine, Event, Context> = <Machine as Runnable<Event, Context>>::Output;
type Failure<Machine, Event, Context> = <Machine as Runnable<Event, Context>>::Failure;

/// What `handle` would give, or `None`.
pub type Step<Machine, Event, Context> =
    Option<Result<Output<Machine, Event, Context>, <Machine as Runnable<Event, Context>>::Error>>;
