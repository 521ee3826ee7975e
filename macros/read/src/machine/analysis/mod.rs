//! What each state does with each event, and which edges can fire.

mod cover;
pub mod decisions;
pub mod outcomes;
mod typed_steps;

pub use decisions::analyse;
pub(crate) use enumaton_model::analysis::*;
