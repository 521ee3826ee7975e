//! A machine's states and edges as data.

mod diagram;
mod dot;
mod edge_kind;
mod label;
mod mermaid;
#[cfg(feature = "alloc")]
mod paths;
mod scene;
#[doc(hidden)]
pub(crate) mod tables;
mod view;

pub use diagram::Diagram;
pub use edge_kind::EdgeKind;
pub use view::{Edge, Graph, State};
