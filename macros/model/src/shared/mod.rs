//! What both reading and writing need, for either derive.

pub mod generics;
pub mod host;
pub mod input;
pub mod interner;
pub mod lints;
pub mod names;
pub mod runtime;
pub mod spans;
pub mod tokens;
pub mod walk;
