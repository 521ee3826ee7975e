//! Transitions as data, for machines whose rules run no code.

pub mod columns;
mod lookup;
pub mod rows;
pub mod transitions;
