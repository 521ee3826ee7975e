//! Resolves the names in the syntax, and so builds the model whatever the mistakes.

mod body;
mod configure;
mod event_enum;
mod events;
mod groups;
mod hints;
mod lower;
mod lowering;
mod methods;
mod names;
mod pattern;
mod reasons;
mod restrictions;
mod shape;
mod signature;
mod slips;
mod targets;
mod timers;
mod typestate;
mod values;

pub(crate) use enumaton_model::machine::*;
use hints::Hints;
pub use lower::build;
pub(crate) use values::Values;
