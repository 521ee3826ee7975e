//! The standard traits under numbered names.
//!
//! rustc cannot choose between two bounds that differ only in a lifetime, such as `&'a T: Display`
//! and `&'b T: Display`. So each type that has one of the enum's lifetimes gets an `ID` of its own:
//!
//! ```text
//! where &'a T: Prints<' ', 1>, &'b T: Prints<' ', 2>
//! ```

use core::fmt::{self, Debug, Display, Formatter};
use core::num::ParseIntError;
use core::str::FromStr;

use crate::text::read::radix::Radix;

/// `KIND` is the letter of the format spec, or a space for `Display`.
#[diagnostic::on_unimplemented(
    message = "this field cannot be printed: `{Self}` lacks the trait that formats it",
    label = "needs `Display`, or the trait of its format",
    note = "for a type of your own, implement it; for any other, mark the field `#[text(with = module)]`",
    note = "or mark it `#[text(skip)]`, which leaves its value out of the text and loses it"
)]
pub trait Prints<const KIND: char, const ID: usize> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result;
}

macro_rules! prints {
    ($($kind:literal $name:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: fmt::$name, const ID: usize> Prints<$kind, ID> for T {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt::$name::fmt(self, f)
            }
        }
    )*};
}

prints!(' ' Display, 'x' LowerHex, 'X' UpperHex, 'o' Octal, 'b' Binary, 'e' LowerExp, 'E' UpperExp);

/// Recommended, unlike the others: a generated `Debug` has nothing to do with `#[text]`.
impl<T: Debug, const ID: usize> Prints<'?', ID> for T {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self, f)
    }
}

/// `RADIX` is 0 for `FromStr`. It also says that the error is `Display` in one bound, since rustc
/// cannot work out `<If<..> as FromStr>::Err` in a `where` clause.
#[diagnostic::on_unimplemented(
    message = "this field cannot be read: `{Self}` does not implement `FromStr` with an error that is `Display`",
    label = "needs `FromStr`",
    note = "for a type of your own, implement it; for any other, mark the field `#[text(with = module)]`",
    note = "or mark it `#[text(skip)]`, which leaves its value out of the text and loses it"
)]
pub trait Reads<const RADIX: u32, const ID: usize>: Sized {
    /// Not `Err`, which would make `T::Err` ambiguous in the enum's own bounds.
    type EnumatonErr: Display;

    fn read(text: &str) -> Result<Self, Self::EnumatonErr>;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr<Err: Display>, const ID: usize> Reads<0, ID> for T {
    type EnumatonErr = T::Err;

    #[inline]
    fn read(text: &str) -> Result<Self, Self::EnumatonErr> {
        text.parse()
    }
}

macro_rules! reads {
    ($($radix:literal),*) => {$(
        impl<T: Radix, const ID: usize> Reads<$radix, ID> for T {
            type EnumatonErr = ParseIntError;

            #[inline]
            fn read(text: &str) -> Result<Self, ParseIntError> {
                <T as Radix>::read::<$radix>(text)
            }
        }
    )*};
}

reads!(2, 8, 16);

/// A value that a function formats.
pub struct Via<'a, T>(pub &'a T, pub fn(&T, &mut Formatter<'_>) -> fmt::Result);

impl<T> Via<'_, T> {
    /// As `Path` has it.
    #[inline]
    pub fn display(self) -> Self {
        self
    }
}

impl<T> Display for Via<'_, T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.1)(self.0, f)
    }
}

impl<T> Debug for Via<'_, T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.1)(self.0, f)
    }
}
