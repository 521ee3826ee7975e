//! From text to fields.
//!
//! `select` finds the variant, `words` or `template` where its values are, and `parser` converts
//! those. `fast_path` does the first two steps for simple input, and `names_only` is all that an enum
//! without fields needs.

mod depth;
mod fast_path;
pub(crate) mod fields;
pub(crate) mod formatted;
mod names_only;
pub(crate) mod parser;
pub(crate) mod radix;
mod select;
mod separated;
#[cfg(feature = "serde")]
pub(crate) mod serde;
mod several_words;
pub(super) mod template;
pub(crate) mod traits;
mod words;
