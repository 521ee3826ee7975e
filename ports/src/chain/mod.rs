//! A `Future` that is polled by hand: it waits for one future, makes another of its output, and waits for that.

pub mod by_hand;
pub mod by_rules;
