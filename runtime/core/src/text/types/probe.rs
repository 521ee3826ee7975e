//! Lets rustc answer what a derive cannot see: what a field's type is, as against how it is spelt.
//!
//! An inherent constant is chosen where its impl's bounds hold, and the trait's where they do not.
//! The answers become `const` arguments, which choose among impls and among bounds.
//!
//! ```text
//! <FieldType<Option<u8>, u8>>::IS_OPTION        // inherent: true
//! <FieldType<mine::Option<u8>, u8>>::IS_OPTION  // from `ProbeDefaults`: false
//! ```

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use super::builtin::{DerefsToPath, HasRoute};
use super::containers::AsSlice;
use super::cycles::{Holder, Reach};
use crate::text::named::Text;

#[derive(Debug)]
pub struct FieldType<T: ?Sized, Item: ?Sized = ()>(PhantomData<T>, PhantomData<Item>);

/// The answers for a type that meets no bound.
pub trait ProbeDefaults<T: ?Sized> {
    const IS_OPTION: bool = false;
    const IS_SLICE: bool = false;
    const IS_COLLECTED: bool = false;
    const IS_PATH: bool = false;
    const WRAPS_PATH: bool = false;
    const HAS_ROUTE: bool = false;
    const HAS_USER_FROM_STR: bool = false;
    const IS_TEXT: bool = false;
    const IS_NUMBER: bool = false;
    /// A number or a `bool`.
    const IS_PLAIN: bool = false;
    /// One of those, or an enum of names that need no quotes.
    const IS_WORD: bool = false;
    const ID: u64 = 0;
    const IS_POINTER: bool = false;
    const WITHIN_0: Reach = Reach::NONE;
    const WITHIN_1: Reach = Reach::NONE;
    const WITHIN_2: Reach = Reach::NONE;
    const WITHIN_3: Reach = Reach::NONE;
    const WITHIN_4: Reach = Reach::NONE;

    fn debug(_: &T, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl<T: ?Sized, Item: ?Sized> ProbeDefaults<T> for FieldType<T, Item> {}

impl<Item> FieldType<Option<Item>, Item> {
    pub const IS_OPTION: bool = true;
}

impl<T: AsSlice<Item>, Item> FieldType<T, Item> {
    pub const IS_SLICE: bool = true;
}

impl<T: FromIterator<Item>, Item> FieldType<T, Item> {
    pub const IS_COLLECTED: bool = true;
}

impl<T: DerefsToPath> FieldType<T> {
    pub const IS_PATH: bool = true;
}

impl<T: core::ops::Deref<Target: DerefsToPath>> FieldType<T> {
    pub const WRAPS_PATH: bool = true;
}

impl<T: HasRoute<Route>, Route> FieldType<T, Route> {
    pub const HAS_ROUTE: bool = true;
}

/// Of the standard pointers, only `Box` can have a user's `FromStr`.
#[cfg(feature = "alloc")]
impl<T> FieldType<alloc::boxed::Box<T>>
where
    alloc::boxed::Box<T>: core::str::FromStr,
{
    pub const HAS_USER_FROM_STR: bool = true;
}

impl<T: Text> FieldType<T> {
    pub const IS_TEXT: bool = true;
    pub const IS_WORD: bool = T::__IS_WORD;
}

macro_rules! plain {
    ($is_number:literal for $($ty:ty)*) => {$(
        impl FieldType<$ty> {
            pub const IS_NUMBER: bool = $is_number;
            pub const IS_PLAIN: bool = true;
            pub const IS_WORD: bool = true;
        }
    )*};
}

plain!(true for u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);
plain!(false for bool);

impl<T: Holder> FieldType<T> {
    pub const ID: u64 = T::ID;
    pub const IS_POINTER: bool = T::IS_POINTER;
    pub const WITHIN_0: Reach = T::WITHIN_0;
    pub const WITHIN_1: Reach = T::WITHIN_1;
    pub const WITHIN_2: Reach = T::WITHIN_2;
    pub const WITHIN_3: Reach = T::WITHIN_3;
    pub const WITHIN_4: Reach = T::WITHIN_4;
}

impl<T: Debug> FieldType<T> {
    #[inline]
    pub fn debug(value: &T, f: &mut Formatter<'_>) -> fmt::Result {
        value.fmt(f)
    }
}
