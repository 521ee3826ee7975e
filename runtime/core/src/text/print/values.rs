//! A field's values as the printer sees them: none, one or many, of a type that it does not know.

use core::fmt::{self, Display, Formatter};

use crate::text::primitive::{Primitive, is_string};

/// `Display`, under a name that can carry advice.
#[diagnostic::on_unimplemented(
    message = "this field cannot be printed: `{Self}` does not implement `Display`",
    label = "needs `Display`",
    note = "a `Duration`, `PathBuf`, `Option` or `Vec` is known by that name, so write it in place of an alias",
    note = "for a type of your own, implement it; for any other, mark the field `#[text(with = module)]`",
    note = "or mark it `#[text(skip)]`, which leaves its value out of the text and loses it"
)]
pub trait Showable: Sized {
    fn shown(values: &[Self]) -> Shown<'_, Self>;
}

#[diagnostic::do_not_recommend]
impl<T: Display> Showable for T {
    #[inline]
    fn shown(values: &[Self]) -> Shown<'_, Self> {
        Shown { values, write: T::fmt, is_by_display: true }
    }
}

pub trait Values {
    fn count(&self) -> usize;
    fn write(&self, index: usize, f: &mut Formatter<'_>) -> fmt::Result;
    fn is_number(&self) -> bool;
    /// Whether every value prints as a word of letters, digits, `.` and `-`, and so needs no scan.
    fn is_plain(&self) -> bool;
    /// Whether no other enum can be nested in a value, so that printing it twice costs little.
    fn is_flat(&self) -> bool;
}

#[derive(Debug)]
pub struct Shown<'a, T> {
    values: &'a [T],
    write: fn(&T, &mut Formatter<'_>) -> fmt::Result,
    is_by_display: bool,
}

/// Values that a function prints: `with`, a format spec or a path.
#[inline]
pub fn custom<T>(values: &[T], write: fn(&T, &mut Formatter<'_>) -> fmt::Result) -> Shown<'_, T> {
    Shown { values, write, is_by_display: false }
}

impl<T> Values for Shown<'_, T> {
    #[inline]
    fn count(&self) -> usize {
        self.values.len()
    }

    #[inline]
    fn write(&self, index: usize, f: &mut Formatter<'_>) -> fmt::Result {
        (self.write)(&self.values[index], f)
    }

    #[inline]
    fn is_number(&self) -> bool {
        Primitive::of::<T>().is_some_and(Primitive::is_number)
    }

    #[inline]
    fn is_plain(&self) -> bool {
        self.is_by_display && (self.is_number() || Primitive::of::<T>() == Some(Primitive::Bool))
    }

    #[inline]
    fn is_flat(&self) -> bool {
        self.is_by_display && (is_string::<T>() || Primitive::of::<T>().is_some())
    }
}

/// One of a field's values.
pub(super) struct Value<'a> {
    pub values: &'a dyn Values,
    pub item: usize,
}

impl Display for Value<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.values.write(self.item, f)
    }
}
