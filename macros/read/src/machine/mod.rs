//! Reads `#[derive(StateMachine)]`.

pub mod analysis;
pub mod check;
mod cover;
pub mod imports;
pub mod model;
pub mod syntax;

use enumaton_model::search;
