//! Where `always reachable` rests on edges that only rustc can judge.
//!
//! After `Answer(Yes)` and `Answer(No)`, an inherited `_ => Done` may be left nothing. So the sets of
//! states that only such edges lead out of are listed here, and rustc checks that one edge of each
//! can fire.

use crate::machine::analysis::{Analysis, Edge, EdgeKind};
use crate::machine::model::Machine;
use crate::machine::search::Digraph;

/// Traps that are made of several smaller ones multiply, so only this many are listed.
const MOST_JOINED: usize = 64;

/// For each trap, the edges that lead out of it.
pub fn exits<'a, 'm>(
    machine: &Machine,
    analysis: &'a Analysis<'m>,
    goal: &[bool],
) -> Vec<Vec<&'a Edge<'m>>> {
    let count = machine.states.len();
    let moves = || analysis.edges.iter().filter(|edge| edge.kind != EdgeKind::Stay);
    let sure = || moves().filter(|edge| edge.unproven.is_none());
    let forward = Digraph::new(count, sure().map(|edge| (0, edge.from, edge.to)));
    let backward = Digraph::new(count, sure().map(|edge| (0, edge.to, edge.from)));
    let goals: Vec<_> = (0..count).filter(|&state| goal[state]).collect();
    let (mut escapes, mut is_reached) = (vec![false; count], vec![false; count]);
    backward.flood(goals.iter().copied(), &mut escapes);
    Digraph::new(count, moves().map(|edge| (0, edge.from, edge.to)))
        .flood(machine.starts(), &mut is_reached);

    let joined = |mut trap: Vec<bool>, state| {
        forward.flood([state], &mut trap);
        trap
    };
    let sinks = backward.unreachable_roots(&goals).into_iter().filter(|&sink| is_reached[sink]);
    let mut traps: Vec<_> = sinks.map(|sink| joined(vec![false; count], sink)).collect();
    let most = traps.len() + MOST_JOINED;
    let mut exits = Vec::new();
    while let Some(trap) = traps.get(exits.len()).cloned() {
        let ways_out: Vec<_> = moves().filter(|edge| trap[edge.from] && !trap[edge.to]).collect();
        for edge in ways_out.iter().filter(|edge| !escapes[edge.to]) {
            if traps.len() < most {
                let larger = joined(trap.clone(), edge.to);
                if !traps.contains(&larger) {
                    traps.push(larger);
                }
            }
        }
        exits.push(ways_out);
    }
    exits
}
