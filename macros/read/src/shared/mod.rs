//! What both derives need for reading.

pub mod errors;
mod fragments;
pub mod input;
pub(crate) mod keys;
pub(crate) mod names;
mod warnings;

pub(crate) use enumaton_model::shared::*;
