//! The tree of groups.

use crate::machine::lower::names::{Names, Node};
use crate::machine::model::{Group, Hooks, Rules, State};
use crate::machine::syntax;
use crate::shared::errors::Errors;

/// Diagrams and hooks go down the tree by recursion.
const MOST_DEPTH: usize = 32;

/// The groups without their code, and whether every member found its place.
pub fn build(
    syntax: &[syntax::Group],
    names: &Names,
    states: &mut [State],
    errors: &mut Errors,
) -> syn::Result<(Vec<Group>, bool)> {
    let before = errors.count();
    let mut parents = vec![None; syntax.len()];
    for (index, group) in syntax.iter().enumerate() {
        for member in &group.members {
            let parent = match names.resolve(member, true, errors) {
                Some(Node::State(state)) => &mut states[state].group,
                Some(Node::Group(inner))
                    if ancestors(&parents, Some(index)).any(|outer| outer == inner) =>
                {
                    let name = &group.ident;
                    let why = if inner == index {
                        "itself".to_owned()
                    } else {
                        format!("`{member}`, which holds `{name}`")
                    };
                    errors.on(member, format!("group `{name}` cannot hold {why}; groups form a tree, so remove this member"));
                    continue;
                }
                Some(Node::Group(inner)) => &mut parents[inner],
                None => continue,
            };
            match *parent {
                None => *parent = Some(index),
                Some(first) if first == index => {
                    errors.on(member, format!("`{member}` is listed twice; remove one"))
                }
                Some(first) => {
                    let first = &syntax[first].ident;
                    let second = &group.ident;
                    errors.on(member, format!("`{member}` is already in group `{first}`; remove it here, or make `{first}` a member of `{second}`"));
                }
            }
        }
    }
    let mut groups = Vec::new();
    for (group, &parent) in syntax.iter().zip(&parents) {
        let ident = group.ident.clone();
        let depth = ancestors(&parents, parent).count();
        if depth >= MOST_DEPTH {
            let message = format!(
                "groups nest at most {MOST_DEPTH} deep, and `{ident}` is deeper; use a nested machine for the inner levels"
            );
            return Err(syn::Error::new(ident.span(), message));
        }
        groups.push(Group {
            ident,
            parent,
            depth,
            states: Vec::new(),
            rules: Rules::default(),
            hooks: Hooks::default(),
            timers: Vec::new(),
            predicate: None,
        });
    }
    for (index, state) in states.iter().enumerate() {
        ancestors(&parents, state.group).for_each(|group| groups[group].states.push(index));
    }
    Ok((groups, errors.count() == before))
}

/// `first` and the groups around it.
fn ancestors(parents: &[Option<usize>], first: Option<usize>) -> impl Iterator<Item = usize> {
    std::iter::successors(first, |&group| parents[group])
}
