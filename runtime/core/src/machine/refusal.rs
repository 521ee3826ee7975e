use core::convert::Infallible;

use super::rejected::Rejected;

/// A body fails with the machine's `error`. Without one it cannot, and `handle` gives a `Rejected`.
pub trait FromFailure<Failure> {
    fn from_failure(failure: Failure) -> Self;
}

impl<Error> FromFailure<Error> for Error {
    #[inline]
    fn from_failure(failure: Error) -> Self {
        failure
    }
}

impl<Kind, Event> FromFailure<Infallible> for Rejected<Kind, Event> {
    #[inline]
    fn from_failure(never: Infallible) -> Self {
        match never {}
    }
}

/// `From<Rejected<..>>`, under a name that can carry advice.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold a refused event",
    label = "this error type needs `From<Rejected<{Kind}, {Event}>>`",
    note = "in an error type of your own, add a variant for `enumaton::Rejected<{Kind}, {Event}>` and implement `From`",
    note = "for another crate's, add `rejected = |refused| ..` to `#[machine(..)]`, or end every rule in a state or `stay`",
    note = "or write `error = Box<dyn std::error::Error>`, with `+ '_` if the events borrow"
)]
pub trait FromRejected<Kind, Event> {
    fn from_rejected(rejected: Rejected<Kind, Event>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Kind, Event, Error: From<Rejected<Kind, Event>>> FromRejected<Kind, Event> for Error {
    #[inline]
    fn from_rejected(rejected: Rejected<Kind, Event>) -> Self {
        rejected.into()
    }
}

/// Gives the user's closure its types.
#[inline]
pub fn convert<Refused, Error>(refused: Refused, convert: impl FnOnce(Refused) -> Error) -> Error {
    convert(refused)
}

/// For the method of an event that no rule of a parent refuses. The derive cannot see its child's rules.
#[inline]
#[track_caller]
pub fn unless_deferred<Output, Error>(result: Result<Output, Error>) -> Output {
    result.unwrap_or_else(|_| {
        panic!("a nested machine defers this event, and this method cannot hand it back; use `handle` or a `Runner`")
    })
}
