use core::fmt::{self, Debug, Display, Formatter};

use super::scene::Scene;
use super::view::Graph;
use super::{dot, mermaid};

/// A [`Graph`] in a diagram language. `Display` writes the source, without allocating.
///
/// ```
/// # use enumaton::StateMachine;
/// #[derive(StateMachine)]
/// enum Lamp {
///     #[on(Toggle => On)]
///     Off,
///     #[on(Toggle => Off)]
///     On,
/// }
///
/// let lamp = Lamp::On;
/// let mermaid = Lamp::GRAPH.mermaid().highlight(lamp.kind()).to_string();
/// assert!(mermaid.starts_with("stateDiagram-v2\n"));
/// assert!(Lamp::GRAPH.dot().to_string().starts_with("digraph \"Lamp\" {\n"));
/// ```
#[derive(Clone, Copy)]
#[must_use = "a diagram does nothing until it is printed"]
pub struct Diagram<Kind: 'static> {
    graph: Graph<Kind>,
    highlighted: Option<usize>,
    write: fn(&Scene<'_>, &mut Formatter<'_>) -> fmt::Result,
}

impl<Kind: Copy + Ord> Graph<Kind> {
    /// The machine as a Mermaid state diagram.
    pub fn mermaid(self) -> Diagram<Kind> {
        Diagram { graph: self, highlighted: None, write: mermaid::write }
    }

    /// The machine in Graphviz's DOT language.
    pub fn dot(self) -> Diagram<Kind> {
        Diagram { graph: self, highlighted: None, write: dot::write }
    }
}

impl<Kind: Copy + Ord> Diagram<Kind> {
    /// Marks one state, such as the current one.
    pub fn highlight(mut self, kind: Kind) -> Self {
        self.highlighted = Some(self.graph.index_of(kind));
        self
    }
}

impl<Kind> Display for Diagram<Kind> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.write)(&Scene::new(&self.graph.tables.outline, self.highlighted), f)
    }
}

impl<Kind> Debug for Diagram<Kind> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
