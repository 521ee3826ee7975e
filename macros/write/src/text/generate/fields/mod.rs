//! How the impls get at each field. A type's spelling only decides what rustc is asked.
//!
//! A field such as `u32` or `String` is only asked, in place, whether it is a primitive. For the
//! others, `plan` picks the `questions`, and each field's `access` puts the answers to use. For
//! `Option<u8>`, which might be some other `Option`, that gives:
//!
//! ```text
//! const __ANSWER0: bool = <FieldType<Option<u8>, u8>>::IS_OPTION;
//!
//! Field::new("0").optional().only_if(__ANSWER0)                  // in the grammar
//! <If<__ANSWER0, u8, Option<u8>> as Showable>::shown(..)         // the type of one value
//! ```
//!
//! `builtin` is for standard types without text of their own, `recursion` for fields that lead back
//! to their enum, and `refusal` for a machine that does.

pub mod access;
pub mod builtin;
pub mod plan;
pub mod questions;
pub mod recursion;
pub mod refusal;
