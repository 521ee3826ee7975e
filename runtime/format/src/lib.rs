//! The rules of `enumaton`'s text that both its derives and its runtime follow. Not a public API:
//! depend on that crate instead.

#![no_std]
#![forbid(unsafe_code)]

pub mod chars;
pub mod hash;
pub mod layout;
