//! What both derives need for writing.

pub mod absent;
pub mod editor;
pub mod fragments;

pub use enumaton_model::shared::*;
