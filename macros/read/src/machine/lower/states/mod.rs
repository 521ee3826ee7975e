//! The states and groups, and the names that are generated for them.

pub mod groups;
pub mod methods;
pub mod status;
pub mod typestate;
