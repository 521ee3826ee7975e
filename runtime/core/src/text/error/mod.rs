//! Why some text could not be read.

mod message;
mod nearest;
mod parse_error;

pub(crate) use parse_error::Cause;
pub use parse_error::{ParseError, ParseErrorKind};
