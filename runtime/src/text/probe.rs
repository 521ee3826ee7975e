//! Lets rustc answer what a derive cannot see: what a field's type is, as against how it is spelt.
//!
//! An inherent constant is chosen where its impl's bounds hold, and the trait's where they do not.
//! The answers become `const` arguments, which choose among impls and among bounds.

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use super::containers::{AsSlice, DerefsToPath};
use super::cycles::{Holder, Reach};

#[derive(Debug)]
pub struct FieldType<T: ?Sized, Item: ?Sized = ()>(PhantomData<T>, PhantomData<Item>);

/// The answers for a type that meets no bound.
pub trait Otherwise<T: ?Sized> {
    const IS_OPTION: bool = false;
    const IS_SLICE: bool = false;
    const IS_COLLECTED: bool = false;
    const IS_PATH: bool = false;
    const WRAPS_PATH: bool = false;
    const IS_TEXT: bool = false;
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

impl<T: ?Sized, Item: ?Sized> Otherwise<T> for FieldType<T, Item> {}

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

impl<T: crate::Text> FieldType<T> {
    pub const IS_TEXT: bool = true;
}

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

/// A bound cannot use a constant that depends on a parameter. So the answers about generic fields
/// are worked out for any parameters, and fetched by trying some. These do not meet the bounds.
pub trait Unsampled {
    const ANSWERS: &'static [bool] = &[];
}

/// The answer from the first sample that has any.
pub const fn answer(mut samples: &[&[bool]], index: usize, otherwise: bool) -> bool {
    while let [answers, rest @ ..] = samples {
        if index < answers.len() {
            return answers[index];
        }
        samples = rest;
    }
    otherwise
}

/// A sample for a const parameter.
pub trait Constant {
    const SAMPLE: Self;
}

macro_rules! constant {
    ($sample:literal for $($ty:ty),*) => {$(
        impl Constant for $ty {
            const SAMPLE: Self = $sample;
        }
    )*};
}

constant!(1 for u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
constant!(true for bool);
constant!('a' for char);

#[derive(Debug)]
pub struct Answer<const IS_YES: bool>;

pub trait Choice<Yes: ?Sized, No: ?Sized> {
    type Chosen: ?Sized;
}

impl<Yes: ?Sized, No: ?Sized> Choice<Yes, No> for Answer<true> {
    type Chosen = Yes;
}

impl<Yes: ?Sized, No: ?Sized> Choice<Yes, No> for Answer<false> {
    type Chosen = No;
}

pub type If<const IS_YES: bool, Yes, No> = <Answer<IS_YES> as Choice<Yes, No>>::Chosen;

/// Takes the place of a type whose bound is not wanted, since it meets them all.
pub type Unneeded = u8;
