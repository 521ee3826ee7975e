//! A debounced button on any of embedded-hal's input pins.

pub mod by_hand;
pub mod by_rules;

/// How many readings in a row make a change.
pub const STEADY: u8 = 3;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Change {
    Pressed,
    Released,
}
