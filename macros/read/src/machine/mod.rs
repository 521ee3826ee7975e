//! Reads `#[derive(StateMachine)]`.

pub mod analysis;
pub mod check;
mod cover;
pub mod imports;
pub mod model;
pub mod syntax;
mod typed_steps;

use enumaton_model::search;
