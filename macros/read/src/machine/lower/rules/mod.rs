//! The code in the attributes: patterns, guards, bodies and timers.

pub mod configure;
mod follow_ups;
pub mod pattern;
mod reasons;
pub mod restrictions;
mod targets;
mod timers;
