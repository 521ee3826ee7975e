//! Fields that are spelt `Option` or `Vec`. One that is neither is a value like any other.
//!
//! `IS_LIST` is the spelling, and `IS_CONTAINER` is rustc's answer to whether it is true:
//!
//! ```text
//! <Option<u8> as Lends<u8, false, true, 0>>::values(field)                     // none or one
//! <mine::Option<u8> as Lends<mine::Option<u8>, false, false, 0>>::values(field) // itself
//! ```

use core::fmt::Display;
use core::ops::Deref;

use crate::text::error::ParseError;
use crate::text::read::fields::Fields;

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

/// A field's values, for printing. `ID` is as in `sites`.
#[diagnostic::on_unimplemented(
    message = "this field cannot be printed: `{Self}` is not the standard `Option` or a list",
    note = "mark it `#[text(with = module)]`, or give its type another name with `use .. as`"
)]
pub trait Lends<Value, const IS_LIST: bool, const IS_CONTAINER: bool, const ID: usize> {
    fn values(&self) -> &[Value];
}

impl<T, const IS_LIST: bool, const ID: usize> Lends<T, IS_LIST, false, ID> for T {
    #[inline]
    fn values(&self) -> &[T] {
        core::slice::from_ref(self)
    }
}

impl<T, const ID: usize> Lends<T, false, true, ID> for Option<T> {
    #[inline]
    fn values(&self) -> &[T] {
        self.as_slice()
    }
}

#[diagnostic::do_not_recommend]
impl<T, List: AsSlice<T>, const ID: usize> Lends<T, true, true, ID> for List {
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
pub trait Gathers<Value, const IS_LIST: bool, const IS_CONTAINER: bool, const ID: usize>:
    Sized
{
    /// `finish` comes apart from `parse`, so that a number behind a pointer is read as a number.
    fn gather<Parsed, E>(
        fields: &Fields<'_>,
        field: usize,
        parse: impl Fn(&str) -> Result<Parsed, E>,
        describe: fn(&E) -> Option<&dyn Display>,
        finish: impl Fn(Parsed) -> Value,
    ) -> Result<Self, ParseError>;
}

macro_rules! gather_by {
    (|$fields:ident, $field:ident, $parse:ident, $describe:ident, $finish:ident| $body:expr) => {
        #[inline(always)]
        fn gather<Parsed, E>(
            $fields: &Fields<'_>,
            $field: usize,
            $parse: impl Fn(&str) -> Result<Parsed, E>,
            $describe: fn(&E) -> Option<&dyn Display>,
            $finish: impl Fn(Parsed) -> T,
        ) -> Result<Self, ParseError> {
            $body
        }
    };
}

impl<T, const IS_LIST: bool, const ID: usize> Gathers<T, IS_LIST, false, ID> for T {
    gather_by!(|fields, field, parse, describe, finish| {
        fields.one(field, parse, describe).map(finish)
    });
}

impl<T, const ID: usize> Gathers<T, false, true, ID> for Option<T> {
    gather_by!(|fields, field, parse, describe, finish| {
        Ok(fields.optional(field, parse, describe)?.map(finish))
    });
}

#[diagnostic::do_not_recommend]
impl<T, List: FromIterator<T>, const ID: usize> Gathers<T, true, true, ID> for List {
    gather_by!(|fields, field, parse, describe, finish| {
        fields.many(field, parse, describe, finish)
    });
}
