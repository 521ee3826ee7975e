//! What a `Runner` needs to keep and fire the timers.

mod capacity;
mod functions;
pub mod slots;
