//! From syntax to the model. It resolves every name, and gives a model whatever the mistakes.

mod body;
mod context;
mod derives;
mod diagnostics;
mod events;
mod hints;
mod kind;
mod machine;
mod names;
mod options;
mod rules;
mod states;

pub use machine::build;
