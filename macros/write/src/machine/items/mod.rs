//! The items that every machine gets: its kind and event enums, its methods and its traits.

pub mod debug;
pub mod docs;
pub mod event_enum;
mod kind;
pub mod methods;
mod private;
mod status;
mod traits;
