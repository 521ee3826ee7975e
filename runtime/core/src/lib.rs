//! The runtime of `enumaton`. Depend on that crate, which re-exports all of this.
//!
//! It is a package of its own so that it builds beside the derives, and not after them.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
mod absent;
mod explain;
mod graph;
mod machine;
#[doc(hidden)]
mod rows;
mod runner;
#[doc(hidden)]
mod scan;
mod text;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use explain::Refusal;
pub use graph::{Diagram, Edge, EdgeKind, Graph, State};
pub use machine::rejected::Rejected;
pub use machine::stopped::Stopped;
pub use machine::{AsyncHandle, Handle, StateMachine};
pub use runner::Runner;
pub use text::{ParseError, ParseErrorKind, Text};
