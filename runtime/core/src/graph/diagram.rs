//! What the diagram languages share.

use core::fmt::{self, Debug, Display, Formatter};

use super::edge_kind::EdgeKind;
use super::view::Graph;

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
    pub(super) graph: Graph<Kind>,
    pub(super) highlighted: Option<usize>,
    write: fn(&Self, &mut Formatter<'_>) -> fmt::Result,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Arrow {
    pub from: usize,
    pub to: usize,
    pub is_stay: bool,
}

/// Writes a name, an event or a guard so that a diagram language takes it as plain text.
pub(super) type Escape = fn(&str, &mut Formatter<'_>) -> fmt::Result;

impl<Kind: Copy + Ord> Diagram<Kind> {
    pub(super) fn new(
        graph: Graph<Kind>,
        write: fn(&Self, &mut Formatter<'_>) -> fmt::Result,
    ) -> Self {
        Self { graph, highlighted: None, write }
    }

    /// Marks one state, such as the current one.
    pub fn highlight(mut self, kind: Kind) -> Self {
        self.highlighted = Some(self.graph.index_of(kind));
        self
    }

    pub(super) fn states_in(&self, group: Option<usize>) -> impl Iterator<Item = usize> {
        let tables = self.graph.tables;
        (0..tables.kinds.len()).filter(move |&state| tables.group_of(state) == group)
    }

    pub(super) fn groups_in(&self, parent: Option<usize>) -> impl Iterator<Item = usize> {
        let groups = self.graph.tables.groups;
        (0..groups.len()).filter(move |&group| groups[group].1 == parent)
    }

    /// Parallel edges share an arrow: that is less cluttered, and Mermaid draws one loop on a state.
    pub(super) fn arrows(&self) -> impl Iterator<Item = Arrow> {
        let tables = self.graph.tables;
        (0..tables.edge_count()).filter_map(move |edge| {
            let arrow = self.arrow_of(edge);
            let mut earlier = tables.edges_from(arrow.from).start..edge;
            earlier.all(|other| self.arrow_of(other) != arrow).then_some(arrow)
        })
    }

    fn arrow_of(&self, edge: usize) -> Arrow {
        let [from, to, _] = self.graph.tables.edge(edge);
        Arrow { from, to, is_stay: self.graph.edge(edge).kind == EdgeKind::Stay }
    }

    /// Writes a line for each edge that an arrow stands for.
    pub(super) fn write_label(
        &self,
        arrow: Arrow,
        line_break: &str,
        escape: Escape,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let edges = self.graph.tables.edges_from(arrow.from);
        let edges = edges.filter(|&edge| self.arrow_of(edge) == arrow);
        for (line, edge) in edges.map(|edge| self.graph.edge(edge)).enumerate() {
            if line > 0 {
                f.write_str(line_break)?;
            }
            escape(edge.event, f)?;
            if let Some(guard) = edge.guard {
                f.write_str(" [")?;
                escape(guard, f)?;
                f.write_str("]")?;
            }
            f.write_str(match edge.kind {
                EdgeKind::Stay => " / stay",
                EdgeKind::Else => " / else",
                EdgeKind::Transition | EdgeKind::Done | EdgeKind::Then => "",
            })?;
        }
        Ok(())
    }
}

pub(super) fn indent(depth: usize, f: &mut Formatter<'_>) -> fmt::Result {
    (0..depth).try_for_each(|_| f.write_str("    "))
}

impl<Kind> Display for Diagram<Kind> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.write)(self, f)
    }
}

impl<Kind> Debug for Diagram<Kind> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
