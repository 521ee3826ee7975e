//! Where `always reachable` rests on edges that only rustc can judge.
//!
//! After `Answer(Yes)` and `Answer(No)`, an inherited `_ => Done` may be left nothing. So the sets of
//! states that only such edges lead out of are listed here, and rustc checks that one edge of each
//! can fire.

use super::moves::Moves;
use super::{Analysis, Edge, Trap};
use crate::machine::model::{Claim, Machine};

/// Traps that are made of several smaller ones multiply, so only this many are listed.
const MOST_JOINED: usize = 64;

pub fn all<'m>(machine: &'m Machine, analysis: &Analysis<'m>) -> Vec<Trap<'m>> {
    let mut traps = Vec::new();
    for property in &machine.properties {
        if matches!(property.claim, Claim::AlwaysReachable) {
            for exits in exits(machine, analysis, &property.subject) {
                traps.push(Trap { property, exits });
            }
        }
    }
    traps
}

/// For each trap, the edges that lead out of it.
fn exits<'m>(machine: &Machine, analysis: &Analysis<'m>, goal: &[bool]) -> Vec<Vec<Edge<'m>>> {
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
    let mut traps = Vec::new();
    for sink in backward.unreachable_roots(&goals) {
        if is_reached[sink] {
            traps.push(joined(vec![false; count], sink));
        }
    }
    let most = traps.len() + MOST_JOINED;
    let mut exits = Vec::new();
    while let Some(trap) = traps.get(exits.len()).cloned() {
        let mut ways_out = Vec::new();
        for own in moves.list.iter().filter(|own| trap[own.from] && !trap[own.to]) {
            ways_out.push(*own.edge);
            if !escapes[own.to] && traps.len() < most {
                let larger = joined(trap.clone(), own.to);
                if !traps.contains(&larger) {
                    traps.push(larger);
                }
            }
        }
        exits.push(ways_out);
    }
    exits
}
