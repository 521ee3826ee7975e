//! Reads `#[derive(StateMachine)]`: `syntax`, then `lower`, `analysis` and `check`.

pub mod analysis;
pub mod check;
pub mod fallback;
pub mod lower;
mod returns;
pub mod syntax;
mod values;

use enumaton_model::machine as model;
