//! From fields to text.
//!
//! `direct` writes what plainly needs no quotes. For the rest, `general` makes a `recording` of each
//! value, has `scan` and `read_back` decide its quotes, and writes the `line`.

mod count;
mod direct;
mod general;
pub(crate) mod joined;
mod line;
mod out_of_band;
mod pad;
mod read_back;
mod recording;
mod scan;
pub(crate) mod values;
pub(crate) mod zeros;
