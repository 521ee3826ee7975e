//! The public face of the tables.

use core::fmt::{self, Debug, Formatter};

use super::edge_kind::EdgeKind;
use super::tables::GraphTables;

/// The states of a machine and the edges between them: [`StateMachine::GRAPH`].
///
/// A program that never names the constant holds none of its data.
///
/// ```
/// use enumaton::StateMachine;
///
/// #[derive(StateMachine)]
/// #[events(Pay(u32), Ship)]
/// enum Order {
///     #[on(Pay(cents) if cents > 0 => Paid, _ => reject)]
///     Pending,
///     #[on(Ship => Shipped, _ => reject)]
///     Paid,
///     #[state(terminal)]
///     Shipped,
/// }
///
/// let names: Vec<_> = Order::GRAPH.states().map(|state| state.name).collect();
/// assert_eq!(names, ["Pending", "Paid", "Shipped"]);
///
/// let pay = Order::GRAPH.edges_from(OrderKind::Pending).next().unwrap();
/// assert_eq!((pay.event, pay.guard), ("Pay(cents)", Some("cents > 0")));
/// assert_eq!(pay.to, OrderKind::Paid);
/// ```
///
/// [`StateMachine::GRAPH`]: crate::StateMachine::GRAPH
#[derive(Clone, Copy)]
pub struct Graph<Kind: 'static> {
    pub(crate) tables: &'static GraphTables<Kind>,
}

/// One state of a [`Graph`].
///
/// ```
/// # use enumaton::StateMachine;
/// #[derive(StateMachine)]
/// #[group(Lit = On)]
/// enum Lamp {
///     #[on(Toggle => On)]
///     Off,
///     #[on(Toggle => Off)]
///     On,
/// }
///
/// let on = Lamp::GRAPH.states().last().unwrap();
/// assert_eq!((on.kind, on.initial, on.group), (LampKind::On, false, Some("Lit")));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct State<Kind> {
    /// Which state this is.
    pub kind: Kind,
    /// The name that the state prints.
    pub name: &'static str,
    /// Whether the machine starts here.
    pub initial: bool,
    /// Whether the state is marked `terminal`.
    pub terminal: bool,
    /// The innermost group that holds the state.
    pub group: Option<&'static str>,
}

/// One way from a state to a state in a [`Graph`].
///
/// Each alternative of a pattern gives an edge to each state that the body can end in. A refusal
/// is no edge.
///
/// ```
/// # use enumaton::StateMachine;
/// #[derive(StateMachine)]
/// enum Fuse {
///     #[on(Surge | Age => Blown)]
///     Whole,
///     #[state(terminal)]
///     Blown,
/// }
///
/// let events: Vec<_> = Fuse::GRAPH.edges().map(|edge| edge.event).collect();
/// assert_eq!(events, ["Surge", "Age"]);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Edge<Kind> {
    /// The state before.
    pub from: Kind,
    /// The state after.
    pub to: Kind,
    /// The rule's pattern as written, or `done` for an edge of that kind.
    pub event: &'static str,
    /// The rule's guard as written.
    pub guard: Option<&'static str>,
    /// What makes the machine take this edge.
    pub kind: EdgeKind,
}

impl<Kind: Copy + Ord> Graph<Kind> {
    /// The states, in source order.
    pub fn states(
        self,
    ) -> impl ExactSizeIterator<Item = State<Kind>> + DoubleEndedIterator + Clone {
        let tables = self.tables;
        let outline = &self.tables.outline;
        (0..tables.kinds.len()).map(move |state| State {
            kind: tables.kinds[state],
            name: outline.names[state],
            initial: state == outline.initial,
            terminal: outline.is_terminal(state),
            group: outline.group_of(state).map(|group| outline.groups[group].0),
        })
    }

    /// The edges, state by state. Each state's come in the order that its rules are tried,
    /// inherited ones included.
    pub fn edges(self) -> impl ExactSizeIterator<Item = Edge<Kind>> + DoubleEndedIterator + Clone {
        (0..self.tables.edge_count()).map(move |edge| self.edge(edge))
    }

    /// The edges that start at `kind`.
    pub fn edges_from(
        self,
        kind: Kind,
    ) -> impl ExactSizeIterator<Item = Edge<Kind>> + DoubleEndedIterator + Clone {
        let edges = self.tables.edges_from(self.index_of(kind));
        edges.map(move |edge| self.edge(edge))
    }

    pub(super) fn edge(self, edge: usize) -> Edge<Kind> {
        let tables = self.tables;
        let [from, to, label] = tables.edge(edge);
        let (event, guard, kind) = tables.labels[label];
        Edge { from: tables.kinds[from], to: tables.kinds[to], event, guard, kind }
    }

    pub(super) fn index_of(self, kind: Kind) -> usize {
        self.tables.kinds.partition_point(|other| *other < kind)
    }
}

impl<Kind: Copy + Ord + Debug> Debug for Graph<Kind> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} ", self.tables.outline.title)?;
        let mut list = f.debug_list();
        list.entries(self.states()).entries(self.edges()).finish()
    }
}

#[doc(hidden)]
impl<Kind> GraphTables<Kind> {
    pub const fn graph(&'static self) -> Graph<Kind> {
        Graph { tables: self }
    }
}
