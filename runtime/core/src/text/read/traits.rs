//! What reading needs of a field's type.

use core::fmt::Display;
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
    fn read(text: &str) -> Result<Self, Error>;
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

#[diagnostic::do_not_recommend]
impl<T: FromStr> Readable<T::Err> for T {
    #[inline]
    fn read(text: &str) -> Result<Self, T::Err> {
        T::from_str(text)
    }
}

/// `Default`, under a name that can carry advice. `ID` is as in `types::bounds`.
#[diagnostic::on_unimplemented(
    message = "this field has no value to read as: `{Self}` does not implement `Default`",
    label = "marked `skip` or `default`",
    note = "implement it, or give the value with `#[text(default = expr)]`"
)]
pub trait Defaulted<const ID: usize = 0> {
    fn value() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default, const ID: usize> Defaulted<ID> for T {
    #[inline]
    fn value() -> Self {
        T::default()
    }
}

/// Gives a field type's error as `Display` if it is, and through `Deref` as nothing otherwise.
#[derive(Debug)]
pub struct MaybeDisplay<'e, E>(pub &'e E);

#[derive(Debug)]
pub struct NoDisplay;

impl<'e, E: Display> MaybeDisplay<'e, E> {
    pub fn __enumaton_text(&self) -> Option<&'e dyn Display> {
        Some(self.0)
    }
}

impl<E> Deref for MaybeDisplay<'_, E> {
    type Target = NoDisplay;

    fn deref(&self) -> &NoDisplay {
        &NoDisplay
    }
}

impl NoDisplay {
    pub fn __enumaton_text(&self) -> Option<&'static dyn Display> {
        None
    }
}
