//! Writes what `#[derive(StateMachine)]` gives. Nothing here decides what a machine means, and nothing can fail.

mod checks;
pub mod editor;
mod event_names;
pub mod expand;
mod explain;
mod generator;
mod graph;
mod items;
mod patterns;
mod scan;
mod step;
mod table;
mod timers;
mod types;
mod typestate;
mod user_code;

use enumaton_model::{analysis, machine as model};
