//! Paths through a graph, with every guard taken as possibly true.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use super::view::{Edge, Graph};

impl<Kind: Copy + Ord> Graph<Kind> {
    /// A path with the fewest edges, which is empty if `from` is `to`. Needs the `alloc` feature.
    ///
    /// ```
    /// # use enumaton::StateMachine;
    /// #[derive(StateMachine)]
    /// enum Order {
    ///     #[on(Pay => Paid, Ship => reject)]
    ///     Pending,
    ///     #[on(Ship => Shipped, Pay => reject)]
    ///     Paid,
    ///     #[state(terminal)]
    ///     Shipped,
    /// }
    ///
    /// let path = Order::GRAPH.shortest_path(OrderKind::Pending, OrderKind::Shipped).unwrap();
    /// assert!(path.iter().map(|edge| edge.event).eq(["Pay", "Ship"]));
    /// assert_eq!(Order::GRAPH.shortest_path(OrderKind::Shipped, OrderKind::Paid), None);
    /// ```
    pub fn shortest_path(self, from: Kind, to: Kind) -> Option<Vec<Edge<Kind>>> {
        let path = Routes::new(self, self.index_of(from)).to(self.index_of(to))?;
        Some(self.resolve(&path))
    }

    /// Paths from the initial state that together take every edge it can reach. Needs the `alloc`
    /// feature.
    ///
    /// This test drives a machine along every edge:
    ///
    /// ```
    /// # use enumaton::StateMachine;
    /// #[derive(StateMachine)]
    /// enum Order {
    ///     #[on(Pay => Paid, Cancel => Cancelled, Ship => reject)]
    ///     Pending,
    ///     #[on(Ship => Shipped, Cancel => Cancelled, Pay => reject)]
    ///     Paid,
    ///     #[state(terminal)]
    ///     Shipped,
    ///     #[state(terminal)]
    ///     Cancelled,
    /// }
    ///
    /// for path in Order::GRAPH.covering_paths() {
    ///     let mut order = Order::Pending;
    ///     for edge in path {
    ///         order.handle(edge.event.parse()?)?;
    ///         assert_eq!(order.kind(), edge.to);
    ///     }
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn covering_paths(self) -> Vec<Vec<Edge<Kind>>> {
        let tables = self.tables;
        let routes = Routes::new(self, tables.outline.initial);
        let mut taken = vec![false; tables.edge_count()];
        let mut paths = Vec::new();
        for first in 0..taken.len() {
            if taken[first] {
                continue;
            }
            let [from, ..] = tables.edge(first);
            let Some(mut path) = routes.to(from) else {
                continue;
            };
            for &edge in &path {
                taken[edge] = true;
            }
            let mut next = Some(first);
            while let Some(edge) = next {
                taken[edge] = true;
                path.push(edge);
                let [_, to, _] = tables.edge(edge);
                next = tables.edges_from(to).find(|&edge| !taken[edge]);
            }
            paths.push(self.resolve(&path));
        }
        paths
    }

    fn resolve(self, path: &[usize]) -> Vec<Edge<Kind>> {
        path.iter().map(|&edge| self.edge(edge)).collect()
    }
}

/// A shortest way from one state to each of the others.
struct Routes<Kind: 'static> {
    graph: Graph<Kind>,
    start: usize,
    last_edge: Vec<Option<usize>>,
}

impl<Kind> Routes<Kind> {
    fn new(graph: Graph<Kind>, start: usize) -> Self {
        let mut last_edge = vec![None; graph.tables.kinds.len()];
        let mut queue = VecDeque::from([start]);
        while let Some(state) = queue.pop_front() {
            for edge in graph.tables.edges_from(state) {
                let [_, target, _] = graph.tables.edge(edge);
                if target != start && last_edge[target].is_none() {
                    last_edge[target] = Some(edge);
                    queue.push_back(target);
                }
            }
        }
        Self { graph, start, last_edge }
    }

    fn to(&self, mut state: usize) -> Option<Vec<usize>> {
        let mut path = Vec::new();
        while state != self.start {
            let edge = self.last_edge[state]?;
            path.push(edge);
            [state, ..] = self.graph.tables.edge(edge);
        }
        path.reverse();
        Some(path)
    }
}
