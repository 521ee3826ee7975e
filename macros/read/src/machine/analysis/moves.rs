//! The edges as a machine can take them one after another.
//!
//! After `State.then(Event)`, only that event's edges lead on. So besides a node for each state, there
//! is one for each state with an event still to handle.

use std::collections::HashMap;

use super::search::Digraph;
use super::{Analysis, Edge, EdgeKind};
use crate::machine::model::Machine;

pub struct Moves<'a, 'm> {
    /// The state of each node. The first nodes are the states at rest.
    pub states: Vec<usize>,
    pub list: Vec<Move<'a, 'm>>,
    /// For each node, whether the machine can get there.
    pub is_reached: Vec<bool>,
}

pub struct Move<'a, 'm> {
    pub from: usize,
    pub to: usize,
    pub edge: &'a Edge<'m>,
}

impl<'a, 'm> Moves<'a, 'm> {
    pub fn of(machine: &Machine, analysis: &'a Analysis<'m>) -> Self {
        let count = machine.states.len();
        let edges = &analysis.edges;
        let mut nodes: Vec<_> = (0..count).map(|state| (state, None)).collect();
        let mut numbers: HashMap<_, _> = nodes.iter().copied().zip(0..).collect();
        let mut list = Vec::new();
        let mut from = 0;
        while let Some(&(state, pending)) = nodes.get(from) {
            let own = edges[edges.partition_point(|edge| edge.from < state)..].iter();
            for edge in own.take_while(|edge| edge.from == state) {
                for next in pending_after(analysis, edge, pending) {
                    let node = (edge.to, next);
                    let to = *numbers.entry(node).or_insert(nodes.len());
                    nodes.extend((to == nodes.len()).then_some(node));
                    list.push(Move { from, to, edge });
                }
            }
            from += 1;
        }
        // A step that fails leaves the machine at rest wherever it has got to.
        let mut pairs: Vec<_> = edges.iter().map(Edge::ends).collect();
        pairs.extend(list.iter().map(|own| (own.from, own.to)));
        let is_reached = Digraph::new(nodes.len(), pairs).reachable_from(&machine.starts());
        Self { states: nodes.into_iter().map(|(state, _)| state).collect(), list, is_reached }
    }

    /// The moves along the edges that `keep` picks.
    pub fn graph(&self, keep: fn(&Edge<'_>) -> bool) -> Digraph {
        let kept = self.list.iter().filter(|own| keep(own.edge));
        Digraph::new(self.states.len(), kept.map(|own| (own.from, own.to)).collect())
    }

    pub fn nodes_in(&self, states: &[bool]) -> Vec<usize> {
        (0..self.states.len()).filter(|&node| states[self.states[node]]).collect()
    }
}

/// Each event that may be left to handle after the edge. Gives nothing if `pending` cannot take it.
fn pending_after(
    analysis: &Analysis<'_>,
    edge: &Edge<'_>,
    pending: Option<usize>,
) -> Vec<Option<usize>> {
    let live = &analysis.decisions[edge.from].live;
    let mut next = Vec::new();
    let takes = |event| edge.place.is_some_and(|place| live[place].events.contains(&event));
    if matches!(edge.kind, EdgeKind::Then | EdgeKind::Done) {
        next.push(pending);
    } else if pending.is_none_or(takes) {
        let target = (edge.kind != EdgeKind::Stay).then_some(edge.to);
        for ending in edge.endings.iter().filter(|ending| ending.state() == target) {
            match &ending.follow_up {
                Some(follow_up) => next.extend(follow_up.events.iter().copied().map(Some)),
                None => next.push(None),
            }
        }
    }
    next
}
