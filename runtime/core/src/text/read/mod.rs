//! From text to fields.
//!
//! `select` finds the variant, `words` or `template` where its values are, and `parser` converts
//! those. `clean` is a fast way through the first two steps, and `bare` is all that an enum without
//! fields needs.

mod bare;
mod clean;
mod depth;
pub(crate) mod fields;
pub(crate) mod formatted;
pub(crate) mod parser;
pub(crate) mod radix;
mod select;
mod separated;
#[cfg(feature = "serde")]
pub(crate) mod serde;
mod spill;
pub(super) mod template;
pub(crate) mod traits;
mod words;
