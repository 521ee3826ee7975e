//! What both derives need.

pub mod editor;
pub mod errors;
pub mod fragments;
pub mod generics;
pub mod host;
pub mod input;
pub mod keys;
pub mod names;
pub mod numbering;
pub mod runtime;
pub mod spans;
pub mod tokens;
pub mod walk;
pub mod warnings;
