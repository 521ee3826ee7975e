//! A machine's states and edges as data.

mod diagram;
mod dot;
mod edge_kind;
mod mermaid;
#[cfg(feature = "alloc")]
mod paths;
#[doc(hidden)]
pub(crate) mod tables;
mod view;

pub use diagram::Diagram;
pub use edge_kind::EdgeKind;
pub use view::{Edge, Graph, State};
