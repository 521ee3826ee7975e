//! A field's values as the printer sees them: none, one or many, of a type that it does not know.

use core::fmt::{self, Display, Formatter};

use crate::text::primitive::{Primitive, looks_like_a_string};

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
        Shown { is_by_display: true, ..custom(values, T::fmt) }
    }
}

pub trait Values {
    fn count(&self) -> usize;
    fn write(&self, index: usize, f: &mut Formatter<'_>) -> fmt::Result;
    fn hints(&self) -> Hints;
}

/// What is known of a field's type.
#[derive(Debug, Clone, Copy, Default)]
pub struct Hints {
    /// Whether rustc has shown that every value prints as a word that needs no quotes.
    pub is_plain: bool,
    /// Whether it seems to be a number, and so is aligned to the right.
    pub is_number: bool,
    /// Whether it seems to nest no other enum, so that printing it twice costs little.
    pub is_flat: bool,
}

#[derive(Debug)]
pub struct Shown<'a, T> {
    values: &'a [T],
    write: fn(&T, &mut Formatter<'_>) -> fmt::Result,
    is_by_display: bool,
    is_plain: bool,
}

/// Values that a function prints: `with`, a format spec or a path.
#[inline]
pub fn custom<T>(values: &[T], write: fn(&T, &mut Formatter<'_>) -> fmt::Result) -> Shown<'_, T> {
    Shown { values, write, is_by_display: false, is_plain: false }
}

impl<T> Shown<'_, T> {
    #[inline]
    pub fn plain_if(self, is_plain: bool) -> Self {
        Self { is_plain, ..self }
    }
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
    fn hints(&self) -> Hints {
        let primitive = Primitive::guess::<T>();
        Hints {
            is_plain: self.is_plain,
            is_number: primitive.is_some_and(Primitive::is_number),
            is_flat: self.is_by_display && (primitive.is_some() || looks_like_a_string::<T>()),
        }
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
