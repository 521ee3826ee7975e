//! How a long nested value learns that its text is only being looked at, and not yet printed.
//!
//! Only the writer survives a `with` module's `write!`, so the question goes to the writer: as an
//! empty string, which a `Capture` knows by its address and any other writer passes over. That
//! needs no global state, and so works on every thread and without `std`.
//!
//! | The value writes | A `Capture` | Any other writer |
//! |---|---|---|
//! | `Open` | fails, which means yes | writes nothing and succeeds, so no text follows |
//! | some text | scans and counts it, and does not keep it | |
//! | `Close` | goes back to keeping text | |

use core::fmt::{self, Formatter};
use core::ptr;

/// The markers point inside it, where no other string can start or end.
static ADDRESSES: [u8; 3] = [0; 3];

/// Between the two stands omitted text: characters of the value that come out of their order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marker {
    /// A writer that accepts omitted text says so by failing.
    Open = 1,
    Close = 2,
}

impl Marker {
    #[inline]
    pub fn of(text: &str) -> Option<Self> {
        [Self::Open, Self::Close].into_iter().find(|marker| ptr::eq(text, marker.text()))
    }

    #[inline]
    fn text(self) -> &'static str {
        str::from_utf8(&ADDRESSES[self as usize..][..0]).unwrap_or_default()
    }
}

pub(super) fn accepts_omitted(f: &mut Formatter<'_>) -> Result<bool, fmt::Error> {
    if f.write_str(Marker::Open.text()).is_ok() {
        return Ok(false);
    }
    // A writer that has really failed does not answer the same way twice.
    f.write_str(Marker::Close.text())?;
    write_omitted("", f).map(|()| true)
}

pub(super) fn write_omitted(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str(Marker::Open.text()).err().ok_or(fmt::Error)?;
    f.write_str(text)?;
    f.write_str(Marker::Close.text())
}
