//! Where derives tend to break. `tests/crates` has the cases that need a crate of their own.

#![deny(warnings)]

mod configuration;
mod generics;
mod macros;
mod names;
mod shapes;
