//! The user's expressions, with the fields and `ctx` bound for them.

pub mod scope;
pub mod variables;
