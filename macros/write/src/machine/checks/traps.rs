//! Where `always reachable` rests on edges that only rustc can judge.
//!
//! After `Answer(Yes)` and `Answer(No)`, an inherited `_ => Done` may be left nothing. So the sets of
//! states that only such edges lead out of are listed here, and rustc checks that one edge of each
//! can fire.

use enumaton_model::moves::Moves;

use crate::machine::analysis::{Analysis, Edge};
use crate::machine::model::Machine;

/// Traps that are made of several smaller ones multiply, so only this many are listed.
const MOST_JOINED: usize = 64;

/// For each trap, the edges that lead out of it.
pub fn exits<'a, 'm>(
    machine: &Machine,
    analysis: &'a Analysis<'m>,
    goal: &[bool],
) -> Vec<Vec<&'a Edge<'m>>> {
    let moves = Moves::of(machine, analysis);
    let count = moves.states.len();
    let goals = moves.nodes_in(goal);
    let is_reached = &moves.is_reached;
    let forward = moves.graph(|edge| !edge.is_unproven);
    let backward = forward.reversed();
    let escapes = backward.reachable_from(&goals);

    let joined = |mut trap: Vec<bool>, state| {
        forward.flood(&[state], &mut trap);
        trap
    };
    let sinks = backward.unreachable_roots(&goals).into_iter().filter(|&sink| is_reached[sink]);
    let mut traps: Vec<_> = sinks.map(|sink| joined(vec![false; count], sink)).collect();
    let most = traps.len() + MOST_JOINED;
    let mut exits = Vec::new();
    while let Some(trap) = traps.get(exits.len()).cloned() {
        let ways_out: Vec<_> =
            moves.list.iter().filter(|own| trap[own.from] && !trap[own.to]).collect();
        for edge in ways_out.iter().filter(|edge| !escapes[edge.to]) {
            if traps.len() < most {
                let larger = joined(trap.clone(), edge.to);
                if !traps.contains(&larger) {
                    traps.push(larger);
                }
            }
        }
        exits.push(ways_out.iter().map(|own| own.edge).collect());
    }
    exits
}
