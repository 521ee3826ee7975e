//! The standard types that lack `Display` or `FromStr`, and get their text here: `Duration`, shared
//! strings, pointers and `PathBuf`. The derive's `builtin` has their spellings.
//!
//! A route leads from a value to the type that is parsed in its place. Where the spelling turns out
//! to mean something else, the route is `Itself`:
//!
//! ```text
//! <Rc<u8> as HasRoute<Inside<Itself>>>::Parsed         // u8
//! <Box<Duration> as HasRoute<Inside<Supplied>>>::Parsed // Proxy<Duration>
//! <mine::Rc<u8> as HasRoute<Itself>>::Parsed           // mine::Rc<u8>
//! ```

use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;
use core::time::Duration;

use super::bounds::Via;
use crate::text::duration;

#[derive(Debug)]
pub struct Itself;

/// Ends at a standard type whose text this crate supplies.
#[derive(Debug)]
pub struct Supplied;

/// Goes through a standard pointer.
#[derive(Debug)]
pub struct Inside<Route>(PhantomData<Route>);

/// Has the `FromStr` that `T` lacks.
#[derive(Debug)]
pub struct Proxy<T>(T);

pub trait HasRoute<Route>: Sized {
    type Parsed;

    fn from_parsed(parsed: Self::Parsed) -> Self;

    /// Prints the value, if the route ends at a type without `Display`.
    #[inline]
    fn print(&self, _: &mut Formatter<'_>) -> Option<fmt::Result> {
        None
    }
}

/// Prints `value` as its route does, or else in its `own` way.
#[inline]
pub fn print_routed<T: HasRoute<Route>, Route>(
    value: &T,
    own: fn(&T, &mut Formatter<'_>) -> fmt::Result,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    value.print(f).unwrap_or_else(|| own(value, f))
}

impl<T> HasRoute<Itself> for T {
    type Parsed = T;

    #[inline]
    fn from_parsed(parsed: T) -> T {
        parsed
    }
}

impl HasRoute<Supplied> for Duration {
    type Parsed = Proxy<Self>;

    #[inline]
    fn from_parsed(parsed: Proxy<Self>) -> Self {
        parsed.0
    }

    #[inline]
    fn print(&self, f: &mut Formatter<'_>) -> Option<fmt::Result> {
        Some(duration::print(*self, f))
    }
}

impl FromStr for Proxy<Duration> {
    type Err = &'static str;

    #[inline]
    fn from_str(text: &str) -> Result<Self, &'static str> {
        duration::read(text).map(Self)
    }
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
    type Path = Via<'a, T>;

    #[inline]
    fn as_path(&'a self, own: fn(&T, &mut Formatter<'_>) -> fmt::Result) -> Self::Path {
        Via(self, own)
    }
}

#[cfg(feature = "alloc")]
mod allocated {
    use alloc::borrow::Cow;
    use alloc::boxed::Box;
    use alloc::rc::Rc;
    #[cfg(target_has_atomic = "ptr")]
    use alloc::sync::Arc;
    use core::convert::Infallible;

    use super::{Formatter, FromStr, HasRoute, Inside, Proxy, Supplied, fmt};

    macro_rules! string {
        ($string:ty, $copy:expr) => {
            impl HasRoute<Supplied> for $string {
                type Parsed = Proxy<Self>;

                #[inline]
                fn from_parsed(parsed: Proxy<Self>) -> Self {
                    parsed.0
                }
            }

            impl FromStr for Proxy<$string> {
                type Err = Infallible;

                #[inline]
                fn from_str(text: &str) -> Result<Self, Infallible> {
                    Ok(Self($copy(text)))
                }
            }
        };
    }

    macro_rules! pointer {
        ($pointer:ident) => {
            string!($pointer<str>, $pointer::from);

            impl<T: HasRoute<Route>, Route> HasRoute<Inside<Route>> for $pointer<T> {
                type Parsed = T::Parsed;

                #[inline]
                fn from_parsed(parsed: T::Parsed) -> Self {
                    Self::new(T::from_parsed(parsed))
                }

                #[inline]
                fn print(&self, f: &mut Formatter<'_>) -> Option<fmt::Result> {
                    T::print(self, f)
                }
            }
        };
    }

    string!(Cow<'_, str>, |text: &str| Cow::Owned(text.into()));
    pointer!(Box);
    pointer!(Rc);
    #[cfg(target_has_atomic = "ptr")]
    pointer!(Arc);
}
