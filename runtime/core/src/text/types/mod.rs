//! What a field's type is, as against how it is spelt. Nearly all of this is over at compile time.
//!
//! `probe` answers the derive's questions in constants, with `cycles` for enums that hold each other
//! and `samples` for generic ones. The answers then pick a type in `choice`, or an impl in
//! `containers`, `builtin` or `fallback`. `bounds` has the traits that `where` clauses name.

pub(crate) mod bounds;
pub(crate) mod builtin;
pub(crate) mod choice;
pub(crate) mod containers;
pub(crate) mod cycles;
pub(crate) mod fallback;
pub(crate) mod probe;
pub(crate) mod samples;
