//! Fields that are spelt `PathBuf`, which prints through `display()`. Another type of that name
//! prints in its own way.

use core::fmt::{self, Formatter};
use core::ops::Deref;

use super::sites::Via;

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
    type Path = Via<'a, T>;

    #[inline]
    fn as_path(&'a self, own: fn(&T, &mut Formatter<'_>) -> fmt::Result) -> Self::Path {
        Via(self, own)
    }
}
