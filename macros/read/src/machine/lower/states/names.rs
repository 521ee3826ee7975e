//! The states and groups by name.

use syn::Ident;

use crate::machine::model::State;
use crate::machine::syntax;
use crate::shared::errors::Errors;
use crate::shared::names::{suggest, unraw};
use crate::shared::numbering::Numbering;

#[derive(Default)]
pub struct Names {
    numbering: Numbering,
    /// By number, with the states first.
    nodes: Vec<(String, Node)>,
}

#[derive(Clone, Copy)]
pub enum Node {
    State(usize),
    Group(usize),
}

impl Names {
    pub fn new(states: &[State], groups: &[syntax::Group], errors: &mut Errors) -> Self {
        let mut names = Self::default();
        // rustc reports a variant that is declared twice.
        for (index, state) in states.iter().enumerate() {
            names.add(&state.ident, Node::State(index));
        }
        for (index, syntax::Group { ident, .. }) in groups.iter().enumerate() {
            if let Some(first) = names.add(ident, Node::Group(index)) {
                let what = if let Node::State(_) = first { "state" } else { "group" };
                errors.on(
                    ident,
                    format!(
                        "there is already a {what} named `{ident}`; give this group another name"
                    ),
                );
            }
        }
        names
    }

    /// Returns what has the name already, if something does.
    fn add(&mut self, ident: &Ident, node: Node) -> Option<Node> {
        let first = self.nodes.get(self.numbering.number(unraw(ident))).map(|(_, first)| *first);
        if first.is_none() {
            self.nodes.push((unraw(ident), node));
        }
        first
    }

    pub fn contains(&self, name: &str) -> bool {
        self.numbering.get(name).is_some()
    }

    pub fn state(&self, ident: &Ident) -> Option<usize> {
        match self.nodes[self.numbering.get(&unraw(ident))?].1 {
            Node::State(state) => Some(state),
            Node::Group(_) => None,
        }
    }

    pub fn candidates(&self, with_groups: bool) -> Vec<&str> {
        let nodes =
            self.nodes.iter().filter(|(_, node)| with_groups || matches!(node, Node::State(_)));
        nodes.map(|(name, _)| &**name).collect()
    }

    /// Reports an unknown name, and then gives the nearest one if there is one.
    pub fn resolve(&self, ident: &Ident, allows_groups: bool, errors: &mut Errors) -> Option<Node> {
        let name = unraw(ident);
        if let Some(number) = self.numbering.get(&name) {
            return Some(self.nodes[number].1);
        }
        // With this many mistakes, comparing each with every state would take long and help little.
        let candidates =
            if errors.count() < 100 { self.candidates(allows_groups) } else { Vec::new() };
        let (hint, guess) = suggest(&name, &candidates);
        let what = if allows_groups { "state or group" } else { "state" };
        errors.on(ident, format!("there is no {what} `{name}`{hint}"));
        guess.map(|number| self.nodes[number].1)
    }
}
