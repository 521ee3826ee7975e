//! The text format, as ordinary functions over the tables that the derives write.
//!
//! Each folder uses only those before it:
//!
//! | Folder | Job |
//! |---|---|
//! | `grammar` | Describes an enum: its names, its fields, and how values are quoted. |
//! | `error` | `ParseError` and its wording. |
//! | `read` | From text to fields. |
//! | `print` | From fields to text. It asks `read` how its output would be taken. |
//! | `types` | Has rustc answer, at compile time, what a field's type is. |

mod buffer;
mod duration;
mod error;
#[doc(hidden)]
pub(crate) mod grammar;
#[doc(hidden)]
pub(crate) mod help;
mod limits;
mod named;
mod primitive;
#[doc(hidden)]
pub(crate) mod print;
#[doc(hidden)]
pub(crate) mod read;
mod target;
#[doc(hidden)]
pub(crate) mod types;

pub use error::{ParseError, ParseErrorKind};
pub use named::Text;
