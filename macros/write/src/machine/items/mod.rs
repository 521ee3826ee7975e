//! The items that every machine gets: its kind and event enums, its methods and its traits.

pub mod debug;
mod docs;
pub mod event_enum;
mod kind;
pub mod methods;
mod private;
mod traits;
