//! `#[machine(typestate)]`.

mod generics;
mod statecharts;
mod steps;
mod structs;
