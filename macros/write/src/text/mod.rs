//! Writes what `#[derive(Text)]` gives, and the same impls for a machine, its kind and its events.

pub mod generate;
pub mod usage;

pub(crate) use enumaton_model::text as model;
