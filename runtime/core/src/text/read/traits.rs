//! What reading needs of a field's type.

use core::fmt::{self, Display, Formatter};
use core::ops::Deref;
use core::str::FromStr;

/// `FromStr`, under a name that can carry advice. With an associated type, rustc would drop it.
#[diagnostic::on_unimplemented(
    message = "this field cannot be read: `{Self}` does not implement `FromStr`",
    label = "needs `FromStr`",
    note = "a `Duration`, `PathBuf`, `Option` or `Vec` is known by that name, so write it in place of an alias",
    note = "for a type of your own, implement it; for any other, mark the field `#[text(with = module)]`",
    note = "or mark it `#[text(skip)]`, which leaves its value out of the text and loses it",
    note = "to print the enum without reading it, mark it `#[text(omit(from_str))]`"
)]
pub trait Readable<Error>: Sized {
    fn read(text: &str) -> Result<Self, OwnError<Error>>;
}

/// The same as a bound, for a machine that has `FromStr` only if its fields do.
#[diagnostic::on_unimplemented(
    message = "this field cannot be read: `{Self}` does not implement `FromStr`",
    label = "needs `FromStr`",
    note = "a `Duration`, `PathBuf`, `Option` or `Vec` is known by that name, so write it in place of an alias",
    note = "for a type of your own, implement it; for any other, mark the field `#[text(with = module)]`",
    note = "or mark it `#[text(skip)]`, which leaves its value out of the text and loses it"
)]
pub trait Parsable: FromStr {}

#[diagnostic::do_not_recommend]
impl<T: FromStr> Parsable for T {}

/// An error from a type's own `FromStr`, which a `with` module's can never be taken for.
#[derive(Debug)]
pub struct OwnError<E>(E);

impl<E: Display> Display for OwnError<E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> Readable<T::Err> for T {
    #[inline]
    fn read(text: &str) -> Result<Self, OwnError<T::Err>> {
        T::from_str(text).map_err(OwnError)
    }
}

/// `Default`, under a name that can carry advice.
#[diagnostic::on_unimplemented(
    message = "this field has no value to read as: `{Self}` does not implement `Default`",
    label = "marked `skip` or `default`",
    note = "implement it, or give the value with `#[text(default = expr)]`"
)]
pub trait Defaulted {
    fn value() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default> Defaulted for T {
    #[inline]
    fn value() -> Self {
        T::default()
    }
}

/// Gives a field type's error as `Display` if it is, and through `Deref` as nothing otherwise.
#[derive(Debug)]
pub struct Complaint<'e, E>(pub &'e E);

#[derive(Debug)]
pub struct Silent;

impl<'e, E: Display> Complaint<'e, E> {
    pub fn __enumaton_text(&self) -> Option<&'e dyn Display> {
        Some(self.0)
    }
}

impl<E> Deref for Complaint<'_, E> {
    type Target = Silent;

    fn deref(&self) -> &Silent {
        &Silent
    }
}

impl Silent {
    pub fn __enumaton_text(&self) -> Option<&'static dyn Display> {
        None
    }
}
