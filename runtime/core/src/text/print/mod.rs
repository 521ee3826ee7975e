//! From fields to text.
//!
//! `direct` writes what plainly needs no quotes. For the rest, `general` makes a `capture` of each
//! value, has `contents` and `read_back` decide its quotes, and writes the `line`.

mod capture;
mod contents;
mod direct;
mod general;
pub(crate) mod joined;
mod line;
mod omitted;
pub(crate) mod pad;
mod pieces;
mod quoted;
mod read_back;
pub(crate) mod values;
