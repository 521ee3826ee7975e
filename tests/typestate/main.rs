//! `#[machine(typestate)]`.

mod dropping;
mod generics;
mod lifetimes;
mod statecharts;
mod steps;
mod structs;
