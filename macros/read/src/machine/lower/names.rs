//! The states and groups by name.

use syn::Ident;

use crate::machine::model::State;
use crate::machine::syntax;
use crate::shared::errors::Errors;
use crate::shared::interner::Interner;
use crate::shared::names::{suggest, unraw};

#[derive(Default)]
pub struct Names {
    /// The states come first.
    nodes: Interner<(String, Node)>,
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
        let name = unraw(ident);
        let first = self.get(&name);
        self.nodes.intern(name.clone(), (name, node));
        first
    }

    fn get(&self, name: &str) -> Option<Node> {
        self.nodes.get(name).map(|(_, node)| *node)
    }

    pub fn contains(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    pub fn state(&self, ident: &Ident) -> Option<usize> {
        match self.get(&unraw(ident))? {
            Node::State(state) => Some(state),
            Node::Group(_) => None,
        }
    }

    pub fn candidates(&self, with_groups: bool) -> Vec<&str> {
        let nodes = self
            .nodes
            .values
            .iter()
            .filter(|(_, node)| with_groups || matches!(node, Node::State(_)));
        nodes.map(|(name, _)| &**name).collect()
    }

    /// Reports an unknown name, and then gives the nearest one if there is one.
    pub fn resolve(&self, ident: &Ident, allows_groups: bool, errors: &mut Errors) -> Option<Node> {
        let name = unraw(ident);
        if let Some(node) = self.get(&name) {
            return Some(node);
        }
        // With this many mistakes, comparing each with every state would take long and help little.
        let candidates =
            if errors.count() < 100 { self.candidates(allows_groups) } else { Vec::new() };
        let (hint, guess) = suggest(&name, &candidates);
        let what = if allows_groups { "state or group" } else { "state" };
        errors.on(ident, format!("there is no {what} `{name}`{hint}"));
        guess.map(|number| self.nodes.values[number].1)
    }
}
