//! Writes what `#[derive(StateMachine)]` gives.

pub mod editor;
pub mod generate;
mod traps;

use enumaton_model::{analysis, machine as model, search};
