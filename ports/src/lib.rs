//! Four machines behind other crates' interfaces. Each is written with a plain `match` and with rules,
//! under the same public signatures, and one suite in `tests/` runs against both.

#![no_std]

#[cfg(any(feature = "codec", feature = "sqlite"))]
extern crate std;

pub mod button;
pub mod chain;
#[cfg(feature = "codec")]
pub mod codec;
#[cfg(feature = "sqlite")]
pub mod order;
