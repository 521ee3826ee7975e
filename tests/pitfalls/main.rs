//! Where derives tend to break. `tests/crates` has the cases that need a crate of their own.

#![deny(warnings)]

mod conditions;
mod configuration;
mod fragments;
mod generics;
mod hygiene;
mod lints;
mod macros;
mod names;
mod namesakes;
mod near_mistakes;
mod own_methods;
mod recursion;
mod shapes;
mod spelling;
