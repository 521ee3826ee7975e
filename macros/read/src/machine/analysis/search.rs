//! Searches over a graph of indices.

pub struct Digraph {
    edges: Vec<(usize, usize)>,
    /// For each node, the edges that leave it.
    outgoing: Vec<Vec<usize>>,
}

/// A walk from `start` along `edges` to `end`.
#[derive(Debug, PartialEq)]
pub struct Path {
    pub start: usize,
    pub edges: Vec<usize>,
    pub end: usize,
}

impl Digraph {
    /// Each edge is `(source, target)`, and goes by its index in `edges`.
    pub fn new(nodes: usize, edges: Vec<(usize, usize)>) -> Self {
        let mut outgoing = vec![Vec::new(); nodes];
        for (edge, &(source, _)) in edges.iter().enumerate() {
            outgoing[source].push(edge);
        }
        Self { edges, outgoing }
    }

    pub fn reversed(&self) -> Self {
        let edges = self.edges.iter().map(|&(source, target)| (target, source));
        Self::new(self.outgoing.len(), edges.collect())
    }

    /// For each node, whether one of `starts` is that node or leads to it.
    pub fn reachable_from(&self, starts: &[usize]) -> Vec<bool> {
        let mut reached = vec![false; self.outgoing.len()];
        self.flood(starts, &mut reached);
        reached
    }

    /// Marks all that `starts` lead to, going no further from what is marked already.
    pub fn flood(&self, starts: &[usize], reached: &mut [bool]) {
        let mut pending = starts.to_vec();
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut reached[node], true) {
                pending.extend(self.outgoing[node].iter().map(|&edge| self.edges[edge].1));
            }
        }
    }

    /// The fewest nodes that, made reachable, would make every node so.
    pub fn unreachable_roots(&self, starts: &[usize]) -> Vec<usize> {
        let reached = self.reachable_from(starts);
        let uncovered = |nodes: Vec<usize>| {
            let mut reached = reached.clone();
            let mut roots = Vec::new();
            for node in nodes {
                if !reached[node] {
                    roots.push(node);
                    self.flood(&[node], &mut reached);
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
        let mut copies = Vec::new();
        for &(source, target) in &self.edges {
            copies.push((source, if cause[source] { target + nodes } else { target }));
            copies.push((source + nodes, target + nodes));
        }
        let is_goal = |node: usize| node >= nodes && goal[node - nodes];
        let path = Self::new(nodes * 2, copies).shortest(starts, &is_goal, &|_| true)?;
        let edges = path.edges.iter().map(|copy| copy / 2).collect();
        Some(Path { start: path.start, edges, end: path.end - nodes })
    }

    /// A shortest path to a node that cannot reach `goal`: one to `goal always reachable`.
    pub fn path_to_trap(&self, starts: &[usize], goal: &[bool]) -> Option<Path> {
        let escapes = self.reversed().reachable_from(&indices(goal));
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
            for &edge in &self.outgoing[node] {
                queue.push((self.edges[edge].1, Some((edge, node))));
            }
        }
        None
    }
}

/// Those of the flags that are set.
pub fn indices(flags: &[bool]) -> Vec<usize> {
    (0..flags.len()).filter(|&index| flags[index]).collect()
}

#[cfg(test)]
mod tests;
