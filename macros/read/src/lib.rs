//! The first half of enumaton's derives: from attributes to a checked model.
//!
//! Depend on `enumaton` instead: anything here may change in any release.

#![forbid(unsafe_code)]

pub mod machine;
pub mod shared;
pub mod text;
