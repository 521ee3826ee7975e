//! Each search against trying every walk, on small random graphs.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Digraph, Path};

#[derive(Debug)]
struct Case {
    edges: Vec<(usize, usize)>,
    starts: Vec<usize>,
    goal: Vec<bool>,
    other: Vec<bool>,
}

fn cases() -> impl Strategy<Value = Case> {
    (1..6_usize).prop_flat_map(|nodes| {
        let marks = || vec(proptest::bool::weighted(0.3), nodes);
        (vec((0..nodes, 0..nodes), 0..9), vec(0..nodes, 1..3), marks(), marks())
            .prop_map(|(edges, starts, goal, other)| Case { edges, starts, goal, other })
    })
}

impl Case {
    fn graph(&self) -> Digraph {
        Digraph::new(self.goal.len(), self.edges.clone())
    }

    /// Every walk that visits no node more than twice, which is all that a shortest one needs.
    fn walks(&self, starts: &[usize]) -> Vec<Vec<usize>> {
        let mut walks: Vec<_> = starts.iter().map(|&start| vec![start]).collect();
        let mut next = 0;
        while let Some(walk) = walks.get(next).cloned() {
            for node in 0..self.goal.len() {
                let visits = walk.iter().filter(|&&visited| visited == node).count();
                if visits < 2 && self.edges.contains(&(walk[walk.len() - 1], node)) {
                    walks.push([&walk[..], &[node]].concat());
                }
            }
            next += 1;
        }
        walks
    }

    fn reached(&self, starts: &[usize]) -> Vec<usize> {
        let mut nodes = self.walks(starts).concat();
        nodes.sort_unstable();
        nodes.dedup();
        nodes
    }

    /// `breaks` sees a walk as its last node and those before it.
    fn assert_shortest(&self, found: Option<Path>, breaks: impl Fn(usize, &[usize]) -> bool) {
        let breaks = |walk: &Vec<usize>| breaks(walk[walk.len() - 1], &walk[..walk.len() - 1]);
        let shortest =
            self.walks(&self.starts).into_iter().filter(breaks).map(|walk| walk.len()).min();
        assert_eq!(found.as_ref().map(|path| path.edges.len() + 1), shortest);
        let Some(path) = found else { return };
        let mut walk = vec![path.start];
        for (source, target) in path.edges.iter().map(|&edge| self.edges[edge]) {
            assert_eq!(Some(&source), walk.last());
            walk.push(target);
        }
        assert!(
            self.starts.contains(&path.start) && walk.last() == Some(&path.end) && breaks(&walk)
        );
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 2_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn only_after(case in cases()) {
        let Case { starts, goal, other: gate, .. } = &case;
        case.assert_shortest(case.graph().path_avoiding(starts, goal, gate), |last, before| {
            goal[last] && !gate[last] && before.iter().all(|&node| !gate[node])
        });
    }

    #[test]
    fn never_after(case in cases()) {
        let Case { starts, goal, other: cause, .. } = &case;
        case.assert_shortest(case.graph().path_through(starts, goal, cause), |last, before| {
            goal[last] && before.iter().any(|&node| cause[node])
        });
    }

    #[test]
    fn always_reachable(case in cases()) {
        let is_trap = |node| case.reached(&[node]).iter().all(|&onward| !case.goal[onward]);
        let traps: Vec<_> = (0..case.goal.len()).map(is_trap).collect();
        case.assert_shortest(case.graph().path_to_trap(&case.starts, &case.goal), |last, _| traps[last]);
    }

    #[test]
    fn unreachable_roots_are_enough_and_each_is_needed(case in cases()) {
        let roots = case.graph().unreachable_roots(&case.starts);
        let reaches_all = |roots: &[usize]| {
            case.reached(&[&case.starts[..], roots].concat()).len() == case.goal.len()
        };
        prop_assert!(reaches_all(&roots));
        for spared in 0..roots.len() {
            prop_assert!(!reaches_all(&[&roots[..spared], &roots[spared + 1..]].concat()));
        }
    }
}
