//! Searches over a graph of indices.

pub struct Digraph {
    /// For each node, its edges as `(edge, target)`.
    outgoing: Vec<Vec<(usize, usize)>>,
}

/// A walk from `start` along `edges` to `end`.
#[derive(Debug, PartialEq)]
pub struct Path {
    pub start: usize,
    pub edges: Vec<usize>,
    pub end: usize,
}

impl Digraph {
    /// Each edge is `(edge, source, target)`.
    pub fn new(nodes: usize, edges: impl IntoIterator<Item = (usize, usize, usize)>) -> Self {
        let mut outgoing = vec![Vec::new(); nodes];
        for (edge, source, target) in edges {
            outgoing[source].push((edge, target));
        }
        Self { outgoing }
    }

    fn edges(&self) -> impl Iterator<Item = (usize, usize, usize)> {
        let outgoing = self.outgoing.iter().enumerate();
        outgoing.flat_map(|(source, edges)| {
            edges.iter().map(move |&(edge, target)| (edge, source, target))
        })
    }

    /// Marks all that `starts` lead to, going no further from what is marked already.
    pub fn flood(&self, starts: impl IntoIterator<Item = usize>, reached: &mut [bool]) {
        let mut pending: Vec<_> = starts.into_iter().collect();
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut reached[node], true) {
                pending.extend(self.outgoing[node].iter().map(|(_, target)| target));
            }
        }
    }

    /// The fewest nodes that, made reachable, would make every node so.
    pub fn unreachable_roots(&self, starts: &[usize]) -> Vec<usize> {
        let mut reached = vec![false; self.outgoing.len()];
        self.flood(starts.iter().copied(), &mut reached);
        let uncovered = |nodes: Vec<usize>| {
            let mut reached = reached.clone();
            let mut roots = Vec::new();
            for node in nodes {
                if !reached[node] {
                    roots.push(node);
                    self.flood([node], &mut reached);
                }
            }
            roots.reverse();
            roots
        };
        // A root can only be covered by one found after it, so a second pass runs backwards.
        uncovered(uncovered((0..self.outgoing.len()).collect()))
    }

    /// A shortest path to `goal` that avoids `gate`: a counterexample to `goal only after gate`.
    pub fn path_avoiding(&self, starts: &[usize], goal: &[bool], gate: &[bool]) -> Option<Path> {
        self.shortest(starts, &|node| goal[node], &|node| !gate[node])
    }

    /// A shortest path that is in `goal` some time after `cause`: one to `goal never after cause`.
    pub fn path_through(&self, starts: &[usize], goal: &[bool], cause: &[bool]) -> Option<Path> {
        // A second copy of the graph is entered by leaving a node of `cause`.
        let nodes = self.outgoing.len();
        let copies = self.edges().flat_map(|(edge, source, target)| {
            let first = (edge, source, if cause[source] { target + nodes } else { target });
            [first, (edge, source + nodes, target + nodes)]
        });
        let is_goal = |node: usize| node >= nodes && goal[node - nodes];
        let path = Self::new(nodes * 2, copies).shortest(starts, &is_goal, &|_| true)?;
        Some(Path { end: path.end - nodes, ..path })
    }

    /// A shortest path to a node that cannot reach `goal`: one to `goal always reachable`.
    pub fn path_to_trap(&self, starts: &[usize], goal: &[bool]) -> Option<Path> {
        let nodes = self.outgoing.len();
        let reversed =
            Self::new(nodes, self.edges().map(|(edge, source, target)| (edge, target, source)));
        let mut escapes = vec![false; nodes];
        reversed.flood((0..nodes).filter(|&node| goal[node]), &mut escapes);
        self.shortest(starts, &|node| !escapes[node], &|_| true)
    }

    fn shortest(
        &self,
        starts: &[usize],
        is_goal: &dyn Fn(usize) -> bool,
        is_open: &dyn Fn(usize) -> bool,
    ) -> Option<Path> {
        let mut seen = vec![false; self.outgoing.len()];
        let mut came_by = vec![None; self.outgoing.len()];
        let mut queue: Vec<_> = starts.iter().map(|&start| (start, None)).collect();
        let mut front = 0;
        while let Some(&(node, step)) = queue.get(front) {
            front += 1;
            if !is_open(node) || std::mem::replace(&mut seen[node], true) {
                continue;
            }
            came_by[node] = step;
            if is_goal(node) {
                let mut path = Path { start: node, edges: Vec::new(), end: node };
                while let Some((edge, source)) = came_by[path.start] {
                    path.edges.push(edge);
                    path.start = source;
                }
                path.edges.reverse();
                return Some(path);
            }
            queue.extend(
                self.outgoing[node].iter().map(|&(edge, target)| (target, Some((edge, node)))),
            );
        }
        None
    }
}

#[cfg(test)]
mod tests;
