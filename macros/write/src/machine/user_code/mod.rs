//! The user's patterns and expressions, as they stand in generated code.

pub mod patterns;
pub mod scope;
pub mod variables;
