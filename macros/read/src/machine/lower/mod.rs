//! From syntax to the model. It resolves every name, and gives a model whatever the mistakes.

mod body;
mod context;
mod diagnostics;
mod events;
mod hints;
mod machine;
mod rules;
mod states;

pub use machine::build;
