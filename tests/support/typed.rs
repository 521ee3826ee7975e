//! Turns whatever a typed method returns into what `handle` would have left and given.

use std::marker::PhantomData;

use enumaton::Stopped;

/// What a stand-in gives where a struct has no method for an event: the struct.
pub struct Absent<State>(pub State);

/// The machine, and `None` if there was no method.
pub type Untyped<Machine, Output, Error> = (Machine, Option<Result<Output, Error>>);

/// `Shape` only keeps the impls apart.
pub trait Typed<Machine, Output, Error, Shape> {
    fn untyped(self) -> Untyped<Machine, Output, Error>;
}

pub struct Bare;
pub struct WithOutput;
pub struct Wrapped<Shape>(PhantomData<Shape>);

impl<M, O, E, State: Into<M>> Typed<M, O, E, ()> for Absent<State> {
    fn untyped(self) -> Untyped<M, O, E> {
        (self.0.into(), None)
    }
}

impl<M, E, State: Into<M>> Typed<M, (), E, Bare> for State {
    fn untyped(self) -> Untyped<M, (), E> {
        (self.into(), Some(Ok(())))
    }
}

impl<M, O, E, State: Into<M>> Typed<M, Option<O>, E, WithOutput> for (State, Option<O>) {
    fn untyped(self) -> Untyped<M, Option<O>, E> {
        (self.0.into(), Some(Ok(self.1)))
    }
}

impl<M, O, E, Shape, Success: Typed<M, O, E, Shape>> Typed<M, O, E, Wrapped<Shape>>
    for Result<Success, Stopped<M, E>>
{
    fn untyped(self) -> Untyped<M, O, E> {
        self.map_or_else(|Stopped { machine, error }| (machine, Some(Err(error))), Success::untyped)
    }
}
