//! The event type, and the signature that it is part of.

mod event_enum;
pub mod list;
pub mod signature;
