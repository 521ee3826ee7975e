//! The second half of enumaton's derives: from a model to code.
//!
//! Depend on `enumaton` instead: anything here may change in any release.

#![forbid(unsafe_code)]

pub mod machine;
mod shared;
pub mod text;
