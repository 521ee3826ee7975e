//! Turns a plain enum into a state machine in which a forgotten case does not compile.
//!
//! ```
//! use enumaton::StateMachine;
//!
//! #[derive(Debug, PartialEq, StateMachine)]
//! enum Door {
//!     #[on(Push => Open, Lock => Locked, Unlock => reject)]
//!     Closed,
//!     #[on(Push => Closed, Lock | Unlock => reject)]
//!     Open,
//!     #[on(Unlock => Closed, Push | Lock => reject)]
//!     Locked,
//! }
//!
//! let mut door: Door = "closed".parse()?;
//! door.lock()?;
//! assert_eq!(door.to_string(), "Locked");
//! assert_eq!(door.push().unwrap_err().event, DoorEvent::Push);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Where to go next
//!
//! - The [guide](manual::guide) is to be read first: rules, data, errors, hooks, time, statuses and text.
//! - The [recipes](manual::recipes) are whole programs, by task.
//! - The pages of the two derives are the reference: [`StateMachine`](derive@StateMachine) makes a
//!   machine, and [`Text`](derive@Text) gives any other enum the same `Display` and `FromStr`.
//! - A [`Runner`] keeps a machine's [timers and waiting events](manual::running), and a [`Graph`] has
//!   its [states, paths and diagrams](manual::graph).
//! - The [comparison](manual::comparison) helps you come from another crate, or choose one.
//!
//! The [`manual`] has the other pages.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | `alloc`, `Runner::wait`, and a per-thread count of how deep parsing has recursed |
//! | `alloc` | paths through a [`Graph`], and reading escaped values of more than 256 bytes |
//! | `serde` | `#[text(serde)]` |
//! | `tokio` | `std`, `Runner::wait_async` and `Runner::wait_stream` |

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations)]

pub use enumaton_core::{AsyncHandle, Handle, Refusal, Rejected, Runner, StateMachine, Stopped};
pub use enumaton_core::{Diagram, Edge, EdgeKind, Graph, State};
pub use enumaton_core::{ParseError, ParseErrorKind, Text};
pub use enumaton_macros::{StateMachine, Text};

/// The manual. These modules hold no code, and exist only in the documentation.
// The pages are copies that `tests/manual.rs` keeps true. Their snippets run from the originals.
#[cfg(all(doc, not(doctest)))]
pub mod manual {
    #[doc = include_str!("../docs/asking.md")]
    pub mod asking {}
    #[doc = include_str!("../docs/comparison.md")]
    pub mod comparison {}
    #[doc = include_str!("../docs/graph.md")]
    pub mod graph {}
    #[doc = include_str!("../docs/guide.md")]
    pub mod guide {}
    #[doc = include_str!("../docs/recipes.md")]
    pub mod recipes {}
    #[doc = include_str!("../docs/running.md")]
    pub mod running {}
    #[doc = include_str!("../docs/scanning.md")]
    pub mod scanning {}
    #[doc = include_str!("../docs/statecharts.md")]
    pub mod statecharts {}
    #[doc = include_str!("../docs/typestate.md")]
    pub mod typestate {}
}

/// What generated code calls. Not a public API.
#[doc(hidden)]
pub mod __private {
    pub use enumaton_core::__private::*;
    pub use enumaton_macros::__resume as resume;
}
