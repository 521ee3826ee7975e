//! Fields that are spelt `Option`, `Vec` or `PathBuf`. One that is none is a value like any other.

use core::fmt::{self, Display, Formatter};
use core::ops::Deref;

use super::error::ParseError;
use super::read::Fields;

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

/// A field's values, for printing. `SITE` is as in `sites`.
#[diagnostic::on_unimplemented(
    message = "this field cannot be printed: `{Self}` is not the standard `Option` or a list",
    note = "mark it `#[text(with = module)]`, or give its type another name with `use .. as`"
)]
pub trait Lends<Value, const IS_LIST: bool, const IS_CONTAINER: bool, const SITE: usize> {
    fn values(&self) -> &[Value];
}

impl<T, const IS_LIST: bool, const SITE: usize> Lends<T, IS_LIST, false, SITE> for T {
    #[inline]
    fn values(&self) -> &[T] {
        core::slice::from_ref(self)
    }
}

impl<T, const SITE: usize> Lends<T, false, true, SITE> for Option<T> {
    #[inline]
    fn values(&self) -> &[T] {
        self.as_slice()
    }
}

#[diagnostic::do_not_recommend]
impl<T, List: AsSlice<T>, const SITE: usize> Lends<T, true, true, SITE> for List {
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
pub trait Gathers<Value, const IS_LIST: bool, const IS_CONTAINER: bool, const SITE: usize>:
    Sized
{
    fn gather<E>(
        fields: &Fields<'_>,
        field: usize,
        parse: impl Fn(&str) -> Result<Value, E>,
        describe: fn(&E) -> Option<&dyn Display>,
    ) -> Result<Self, ParseError>;
}

macro_rules! gather_by {
    ($method:ident) => {
        #[inline(always)]
        fn gather<E>(
            fields: &Fields<'_>,
            field: usize,
            parse: impl Fn(&str) -> Result<T, E>,
            describe: fn(&E) -> Option<&dyn Display>,
        ) -> Result<Self, ParseError> {
            fields.$method(field, parse, describe)
        }
    };
}

impl<T, const IS_LIST: bool, const SITE: usize> Gathers<T, IS_LIST, false, SITE> for T {
    gather_by!(one);
}

impl<T, const SITE: usize> Gathers<T, false, true, SITE> for Option<T> {
    gather_by!(optional);
}

#[diagnostic::do_not_recommend]
impl<T, List: FromIterator<T>, const SITE: usize> Gathers<T, true, true, SITE> for List {
    gather_by!(many);
}

/// Describes `Path` without naming it, because a program may have `std` while this crate does not:
/// a string is one, and so is each of its parts.
pub trait DerefsToPath {}

impl<T: Deref> DerefsToPath for T
where
    str: AsRef<T::Target>,
    for<'a> &'a T::Target: IntoIterator<Item: AsRef<T::Target>>,
{
}

/// Gives something that has a `display` method: the path, or else the type's own way to print.
pub trait AsPath<'a, const IS_PATH: bool> {
    type Path;

    fn as_path(&'a self, own: fn(&Self, &mut Formatter<'_>) -> fmt::Result) -> Self::Path;
}

impl<'a, T: 'a> AsPath<'a, true> for T {
    type Path = &'a T;

    #[inline]
    fn as_path(&'a self, _: fn(&T, &mut Formatter<'_>) -> fmt::Result) -> &'a T {
        self
    }
}

impl<'a, T: 'a> AsPath<'a, false> for T {
    type Path = super::sites::Via<'a, T>;

    #[inline]
    fn as_path(&'a self, own: fn(&T, &mut Formatter<'_>) -> fmt::Result) -> Self::Path {
        super::sites::Via(self, own)
    }
}
