//! The user's own items, which the random machines name. The derive sees none of them.

#![allow(non_upper_case_globals, reason = "a constant may be spelt like a variable or a variant")]

pub use Color::*;
pub use enumaton::StateMachine;

pub const YES: bool = true;
pub const kVK_Return: u8 = 2;
pub const THREE: u8 = 3;

pub mod codes {
    pub const ONE: u8 = 1;
}

#[derive(Debug, PartialEq)]
pub enum Color {
    Red,
    Green,
    Blue,
}

impl Color {
    pub const WARM: Self = Red;
}

#[derive(Debug, PartialEq)]
pub enum Input {
    Go,
    Stop,
    Return,
    Answer(bool),
    Key(u8),
    Paint(Color),
}

impl Input {
    pub const ENTER: Self = Self::Return;
    pub const Halt: Self = Self::Stop;
    pub const ESCAPE: Self = Self::Key(3);
    pub const Agree: Self = Self::Answer(true);
}

pub fn half(number: u8) -> Option<u8> {
    number.is_multiple_of(2).then_some(number / 2)
}
