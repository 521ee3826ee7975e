//! What generated code calls. Not a public API: the derives are pinned to this exact version.

// Generated code names nothing but this module, so no item of the user's can shadow what it means.
pub use core::convert::{AsRef, From, Infallible, TryFrom, identity};
pub use core::default::Default;
pub use core::fmt;
pub use core::hash::{Hash, Hasher};
pub use core::iter::Iterator;
pub use core::marker::{PhantomData, Sized};
pub use core::mem::{ManuallyDrop, replace};
pub use core::ops::{Deref, FnMut};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u32, usize};
pub use core::result::Result::{self, Err, Ok};
pub use core::slice::from_ref;
pub use core::str::FromStr;
pub use core::time::Duration;
pub use core::{assert, format_args, line, matches, module_path, primitive, unreachable};

pub use crate::explain::catalog::{Catalog, Name, Spelling, Unspelt};
pub use crate::explain::inquiry::{Explained, Inquiry, Question, allowed_events, why_not};
pub use crate::graph::tables::{Child, GraphTables, Outline};
pub use crate::machine::assumptions::{Finite, HasTerminalState, Probe, StateOrPanic, the_field};
pub use crate::machine::capacity::{Capacity, CapacityOf, Length, NoCapacity, Timed};
pub use crate::machine::carry::{Carry, Mover, attempt, overwrite};
pub use crate::machine::dismantle::{Dismantles, DropOf, WithoutDrop};
pub use crate::machine::listener::{Listener, replacing};
pub use crate::machine::nested::{
    AsyncNested, AsyncNestedAt, Blocking, Broadcast, Nested, NestedAt,
};
pub use crate::machine::outcome::{Outcome, Verdict, first_error};
pub use crate::machine::outline::{NoOutline, OutlineOf};
pub use crate::machine::refusal::{FromRejected, convert, unless_deferred};
pub use crate::machine::runnable::{Runnable, TimerId, most, shortest};
pub use crate::machine::stand_in::{Checked, Unknown};
pub use crate::machine::table::{Column, indices, table, with_constants};
pub use crate::rows::Rows;
pub use crate::text::grammar::alphabet::Alphabet;
pub use crate::text::grammar::index::Index;
pub use crate::text::grammar::names::Names;
pub use crate::text::grammar::{Align, Field, Form, Grammar};
pub use crate::text::help::{Help, Topic, completions};
pub use crate::text::print::joined::Joined;
pub use crate::text::print::pad::zero_padded;
pub use crate::text::print::values::{Showable, custom};
pub use crate::text::read::fields::Fields;
pub use crate::text::read::formatted::read_formatted;
pub use crate::text::read::parser::FieldParser;
pub use crate::text::read::radix::Radix;
pub use crate::text::read::traits::{Defaulted, MaybeDisplay, Parsable, Readable};
pub use crate::text::types::bounds::{Prints, Reads, Via};
pub use crate::text::types::builtin::{AsPath, HasRoute, Inside, Itself, Supplied, print_routed};
pub use crate::text::types::choice::{Answer, If, Outside, Placeholder};
pub use crate::text::types::containers::{AsValues, FromValues};
pub use crate::text::types::cycles::{Holder, Reach};
pub use crate::text::types::fallback::{IfImplemented, NotImplemented};
pub use crate::text::types::probe::{FieldType, ProbeDefaults};
pub use crate::text::types::samples::{Constant, Unsampled, answer};
pub use crate::{
    __enumaton_absent as absent_methods, __enumaton_verbatim as verbatim,
    __enumaton_with_alloc as with_alloc, __enumaton_with_serde as with_serde, AsyncHandle,
    EdgeKind, Graph, Handle, ParseError, Refusal, Rejected, StateMachine, Stopped, Text,
};

pub mod absent {
    pub use crate::absent::*;
}

pub mod scan {
    pub use crate::scan::Replay;
    pub use crate::scan::classes::{Classes, matches_of_events};
    pub use crate::scan::grid::{Grid, cells};
    pub use crate::scan::loops::{Tabled, advance, one_by_one, with_outputs};
    pub use crate::scan::packed::{Flags, Packed};
    pub use crate::scan::runs::{Run, runs};
}

#[cfg(feature = "alloc")]
pub use alloc::string::String;
#[cfg(feature = "serde")]
pub use {crate::text::read::serde::deserialize, serde_core as serde};

/// Expands to its first block with the `serde` feature, and to its second without.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __enumaton_with_serde {
    ({ $($with:tt)* } { $($without:tt)* }) => { $($with)* };
}

/// Expands to its first block with the `serde` feature, and to its second without.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __enumaton_with_serde {
    ({ $($with:tt)* } { $($without:tt)* }) => { $($without)* };
}

/// Gives its tokens back with the `alloc` feature.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __enumaton_with_alloc {
    ($($tokens:tt)*) => { $($tokens)* };
}

/// Drops its tokens without the `alloc` feature.
#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __enumaton_with_alloc {
    ($($tokens:tt)*) => {};
}

/// Gives its tokens back. The editor's view of a machine stands in a call of it.
#[doc(hidden)]
#[macro_export]
macro_rules! __enumaton_verbatim {
    ($($tokens:tt)*) => { $($tokens)* };
}
