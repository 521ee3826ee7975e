//! From fields to text.
//!
//! `direct` writes what plainly needs no quotes. For the rest, `general` makes a `recording` of each
//! value, has `scan` and `read_back` decide its quotes, and writes the `line`.

mod direct;
mod general;
pub(crate) mod joined;
mod line;
mod out_of_band;
pub(crate) mod pad;
mod pieces;
mod quoted;
mod read_back;
mod recording;
mod scan;
pub(crate) mod values;
