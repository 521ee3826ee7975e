//! Fields that are spelt `Option` or `Vec`. One that is neither is a value like any other.
//!
//! `IS_LIST` is the spelling, and `IS_CONTAINER` is rustc's answer to whether it is true:
//!
//! ```text
//! <Option<u8> as AsValues<u8, false, true, 0>>::values(field)                     // none or one
//! <mine::Option<u8> as AsValues<mine::Option<u8>, false, false, 0>>::values(field) // itself
//! ```

use core::ops::Deref;

use crate::text::error::ParseError;
use crate::text::read::parser::FieldParser;

pub trait AsSlice<Item> {
    fn as_slice(&self) -> &[Item];
}

impl<Item> AsSlice<Item> for [Item] {
    #[inline]
    fn as_slice(&self) -> &[Item] {
        self
    }
}

impl<Item, T: Deref<Target: AsSlice<Item>>> AsSlice<Item> for T {
    #[inline]
    fn as_slice(&self) -> &[Item] {
        AsSlice::as_slice(&**self)
    }
}

/// A field's values, for printing. `ID` is as in `bounds`.
#[diagnostic::on_unimplemented(
    message = "this field cannot be printed: `{Self}` is not the standard `Option` or a list",
    note = "mark it `#[text(with = module)]`, or give its type another name with `use .. as`"
)]
pub trait AsValues<Value, const IS_LIST: bool, const IS_CONTAINER: bool, const ID: usize> {
    fn values(&self) -> &[Value];
}

impl<T, const IS_LIST: bool, const ID: usize> AsValues<T, IS_LIST, false, ID> for T {
    #[inline]
    fn values(&self) -> &[T] {
        core::slice::from_ref(self)
    }
}

impl<T, const ID: usize> AsValues<T, false, true, ID> for Option<T> {
    #[inline]
    fn values(&self) -> &[T] {
        self.as_slice()
    }
}

#[diagnostic::do_not_recommend]
impl<T, List: AsSlice<T>, const ID: usize> AsValues<T, true, true, ID> for List {
    #[inline]
    fn values(&self) -> &[T] {
        self.as_slice()
    }
}

/// A field from its values, for reading.
#[diagnostic::on_unimplemented(
    message = "this field cannot be read: `{Self}` is not the standard `Option` or a list",
    note = "mark it `#[text(with = module)]`, or give its type another name with `use .. as`"
)]
pub trait FromValues<Value, const IS_LIST: bool, const IS_CONTAINER: bool, const ID: usize>:
    Sized
{
    /// `finish` comes apart from `parser`, so that a number behind a pointer is read as a number.
    fn from_values<Parsed, E>(
        parser: FieldParser<'_, impl Fn(&str) -> Result<Parsed, E> + Copy, E>,
        finish: impl Fn(Parsed) -> Value,
    ) -> Result<Self, ParseError>;
}

impl<T, const IS_LIST: bool, const ID: usize> FromValues<T, IS_LIST, false, ID> for T {
    #[inline(always)]
    fn from_values<Parsed, E>(
        parser: FieldParser<'_, impl Fn(&str) -> Result<Parsed, E> + Copy, E>,
        finish: impl Fn(Parsed) -> T,
    ) -> Result<Self, ParseError> {
        parser.one().map(finish)
    }
}

impl<T, const ID: usize> FromValues<T, false, true, ID> for Option<T> {
    #[inline(always)]
    fn from_values<Parsed, E>(
        parser: FieldParser<'_, impl Fn(&str) -> Result<Parsed, E> + Copy, E>,
        finish: impl Fn(Parsed) -> T,
    ) -> Result<Self, ParseError> {
        Ok(parser.optional()?.map(finish))
    }
}

#[diagnostic::do_not_recommend]
impl<T, List: FromIterator<T>, const ID: usize> FromValues<T, true, true, ID> for List {
    #[inline(always)]
    fn from_values<Parsed, E>(
        parser: FieldParser<'_, impl Fn(&str) -> Result<Parsed, E> + Copy, E>,
        finish: impl Fn(Parsed) -> T,
    ) -> Result<Self, ParseError> {
        parser.many(finish)
    }
}
