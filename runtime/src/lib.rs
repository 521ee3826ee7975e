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
//! # Learning it
//!
//! Read the [guide](manual::guide) first: rules, data, errors, hooks, time, statuses and text. Then
//! take a topic when you need it.
//!
//! | Topic | Covers |
//! |---|---|
//! | [Statecharts](manual::statecharts) | Hooks, groups, nested machines and async |
//! | [Running a machine](manual::running) | Timers, putting events off and restarts, with a [`Runner`] |
//! | [Asking a machine](manual::asking) | The events that it allows, and why it refuses one |
//! | [States as types](manual::typestate) | A struct for each state, so that a wrong call does not compile |
//! | [Many events at once](manual::scanning) | Machines over bytes |
//! | [The graph](manual::graph) | Proofs, diagrams and paths, with a [`Graph`] |
//! | [Text](derive@Text) | The same `Display` and `FromStr` for any other enum or struct |
//!
//! # Getting something done
//!
//! - The [recipes](manual::recipes) are whole programs, by task.
//! - [Firmware](manual::firmware) has tick clocks, embassy, and what takes flash.
//! - [Compile errors](manual::errors) gives the reason and the cure for a message.
//! - The [comparison](manual::comparison) helps you come from another crate, and says
//!   [when not to use this one](manual::comparison#when-not-to-use-enumaton).
//!
//! # Looking things up
//!
//! - [`#[derive(StateMachine)]`](derive@StateMachine) has every attribute and generated item, and
//!   the order of effects.
//! - [The runner](manual::reference::running), [the graph](manual::reference::graph),
//!   [typestate](manual::reference::typestate), [`explain`](manual::reference::asking),
//!   [`scan`](manual::reference::scanning) and [the text format](manual::reference::text) each have
//!   a page of exact rules and limits.
//! - Other pages cover [the editor](manual::editor), [performance](manual::performance) and
//!   [compatibility](manual::compatibility) with later versions.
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
// Points the links on the derives' pages at the manual below.
#[cfg_attr(all(doc, not(doctest)), doc = include_str!("../docs/labels.md"))]
pub use enumaton_macros::{StateMachine, Text};

/// The manual, which starts with the [guide](manual::guide).
///
/// The [front page](crate#learning-it) says what each page is for. These modules hold no code, and
/// exist only in the documentation.
// The pages are copies that `tests/manual.rs` keeps true. Their snippets run from the originals.
#[cfg(all(doc, not(doctest)))]
pub mod manual {
    #[doc = include_str!("../docs/asking.md")]
    pub mod asking {}
    #[doc = include_str!("../docs/comparison.md")]
    pub mod comparison {}
    #[doc = include_str!("../docs/compatibility.md")]
    pub mod compatibility {}
    #[doc = include_str!("../docs/editor.md")]
    pub mod editor {}
    #[doc = include_str!("../docs/errors.md")]
    pub mod errors {}
    #[doc = include_str!("../docs/firmware.md")]
    pub mod firmware {}
    #[doc = include_str!("../docs/graph.md")]
    pub mod graph {}
    #[doc = include_str!("../docs/guide.md")]
    pub mod guide {}
    #[doc = include_str!("../docs/performance.md")]
    pub mod performance {}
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

    /// Exact rules and limits, by topic. Those of the attributes are with
    /// [the derive](derive@crate::StateMachine).
    pub mod reference {
        #[doc = include_str!("../docs/reference/asking.md")]
        pub mod asking {}
        #[doc = include_str!("../docs/reference/graph.md")]
        pub mod graph {}
        #[doc = include_str!("../docs/reference/running.md")]
        pub mod running {}
        #[doc = include_str!("../docs/reference/scanning.md")]
        pub mod scanning {}
        #[doc = include_str!("../docs/reference/text.md")]
        pub mod text {}
        #[doc = include_str!("../docs/reference/typestate.md")]
        pub mod typestate {}
    }
}

/// What generated code calls. Not a public API.
#[doc(hidden)]
pub mod __private {
    pub use enumaton_core::__private::*;
    pub use enumaton_macros::__resume as resume;
}
