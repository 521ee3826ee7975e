//! Printing and reading a field whose bound may have been left out, because it would form a cycle.
//!
//! `<IfImplemented<T, ..>>::print` is the inherent function where the other bounds prove that `T` prints,
//! and `NotImplemented`'s where they do not.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::str::FromStr;

use super::bounds::{Prints, Reads};

/// With `IS_UNUSED` the functions are never called.
#[derive(Debug)]
pub struct IfImplemented<
    T,
    const KIND: char,
    const RADIX: u32,
    const ID: usize,
    const IS_UNUSED: bool,
>(PhantomData<T>);

impl<T: Prints<KIND, ID>, const KIND: char, const RADIX: u32, const ID: usize>
    IfImplemented<T, KIND, RADIX, ID, false>
{
    #[inline]
    pub fn print(value: &T, f: &mut Formatter<'_>) -> fmt::Result {
        value.fmt(f)
    }
}

impl<T: Reads<RADIX, ID>, const KIND: char, const RADIX: u32, const ID: usize>
    IfImplemented<T, KIND, RADIX, ID, false>
{
    #[inline]
    pub fn read(text: &str) -> Result<T, T::EnumatonErr> {
        T::read(text)
    }
}

impl<T: FromStr, const KIND: char, const ID: usize> IfImplemented<T, KIND, 0, ID, false> {
    /// For a concrete type, whose error need not be `Display`.
    #[inline]
    pub fn read_concrete(text: &str) -> Result<T, T::Err> {
        text.parse()
    }
}

/// Fails the build of a program that prints or reads the field, and of no other.
pub trait NotImplemented<T, const IS_UNUSED: bool> {
    fn print(_: &T, _: &mut Formatter<'_>) -> fmt::Result {
        const {
            assert!(
                IS_UNUSED,
                "this field cannot be printed: its type leads back to this enum, and has a field without `Display`; mark one of the two `#[text(skip)]` or `#[text(with = module)]`"
            );
        }
        Err(fmt::Error)
    }

    fn read(_: &str) -> Result<T, fmt::Error> {
        const {
            assert!(
                IS_UNUSED,
                "this field cannot be read: its type leads back to this enum, and has a field without `FromStr`; mark one of the two `#[text(skip)]` or `#[text(with = module)]`"
            );
        }
        Err(fmt::Error)
    }

    fn read_concrete(text: &str) -> Result<T, fmt::Error> {
        Self::read(text)
    }
}

impl<T, const KIND: char, const RADIX: u32, const ID: usize, const IS_UNUSED: bool>
    NotImplemented<T, IS_UNUSED> for IfImplemented<T, KIND, RADIX, ID, IS_UNUSED>
{
}
