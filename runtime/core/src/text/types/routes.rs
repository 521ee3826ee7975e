//! Fields that are spelt as a `Duration` or a pointer, which have no `FromStr` of their own.
//!
//! A route leads from a value to the type that is parsed in its place. Where the spelling turns out
//! to mean something else, the route is `Itself`:
//!
//! ```text
//! <Rc<u8> as Follows<Inside<Itself>>>::Parsed         // u8
//! <Box<Duration> as Follows<Inside<Supplied>>>::Parsed // Proxy<Duration>
//! <mine::Rc<u8> as Follows<Itself>>::Parsed           // mine::Rc<u8>
//! ```

use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::str::FromStr;
use core::time::Duration;

use crate::text::duration::{self, DurationError};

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

pub trait Follows<Route>: Sized {
    type Parsed;

    fn from_parsed(parsed: Self::Parsed) -> Self;

    /// The duration that the route ends at, if it does.
    #[inline]
    fn duration(&self) -> Option<Duration> {
        None
    }
}

/// Prints the duration that `value` leads to, or else `value` in its `own` way.
#[inline]
pub fn print_duration<T: Follows<Route>, Route>(
    value: &T,
    own: fn(&T, &mut Formatter<'_>) -> fmt::Result,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    match value.duration() {
        Some(duration) => duration::print(duration, f),
        None => own(value, f),
    }
}

impl<T> Follows<Itself> for T {
    type Parsed = T;

    #[inline]
    fn from_parsed(parsed: T) -> T {
        parsed
    }
}

impl Follows<Supplied> for Duration {
    type Parsed = Proxy<Self>;

    #[inline]
    fn from_parsed(parsed: Proxy<Self>) -> Self {
        parsed.0
    }

    #[inline]
    fn duration(&self) -> Option<Duration> {
        Some(*self)
    }
}

impl FromStr for Proxy<Duration> {
    type Err = DurationError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, DurationError> {
        duration::read(text).map(Self)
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

    use super::{Duration, Follows, FromStr, Inside, Proxy, Supplied};

    macro_rules! string {
        ($string:ty, $copy:expr) => {
            impl Follows<Supplied> for $string {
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

            impl<T: Follows<Route>, Route> Follows<Inside<Route>> for $pointer<T> {
                type Parsed = T::Parsed;

                #[inline]
                fn from_parsed(parsed: T::Parsed) -> Self {
                    Self::new(T::from_parsed(parsed))
                }

                #[inline]
                fn duration(&self) -> Option<Duration> {
                    T::duration(self)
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
