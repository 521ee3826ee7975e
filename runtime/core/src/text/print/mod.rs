//! From fields to text.
//!
//! `direct` writes what plainly needs no quotes. For the rest, `general` makes a `recording` of each
//! value, has `scan` and `rehearsal` decide its quotes, and writes the `line`.

mod aside;
mod count;
mod direct;
mod general;
pub(crate) mod joined;
mod line;
mod pad;
mod recording;
mod rehearsal;
mod scan;
pub(crate) mod values;
pub(crate) mod zeros;
