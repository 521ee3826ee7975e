//! `scan` against the crates that people use for the same work.

mod csv;
mod escapes;
pub mod short;
mod tcp;
mod terminal;
mod utf8;

/// Bytes in each input.
const SIZE: usize = 1 << 20;

pub fn report() {
    utf8::report();
    tcp::report();
    csv::report();
    escapes::report();
    short::report("");
}
