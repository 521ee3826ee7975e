//! `#[machine(explain)]`: what a machine allows, and why it refuses.

#[doc(hidden)]
pub(crate) mod catalog;
#[doc(hidden)]
pub(crate) mod inquiry;
mod refusal;

pub use refusal::Refusal;
