//! The alternatives of a pattern, and the variables that it binds.

use syn::{Ident, Pat, PatIdent};

use crate::shared::names::unraw;
use crate::shared::tokens::variables_in;
use crate::shared::walk::{Node, walk};

/// Visits the alternatives of a pattern, through `|`, `@`, `&` and parentheses.
pub fn top_level(pattern: &mut Pat, visit: &mut dyn FnMut(&mut Pat)) {
    under_references(pattern, 0, &mut |alternative, _| visit(alternative));
}

/// The same, with the number of `&` around each.
pub fn under_references(pattern: &mut Pat, depth: usize, visit: &mut dyn FnMut(&mut Pat, usize)) {
    match pattern {
        Pat::Or(or) => or.cases.iter_mut().for_each(|case| under_references(case, depth, visit)),
        Pat::Paren(paren) => under_references(&mut paren.pat, depth, visit),
        Pat::Reference(reference) => under_references(&mut reference.pat, depth + 1, visit),
        Pat::Ident(PatIdent { subpat: Some((_, inner)), .. }) => {
            under_references(inner, depth, visit)
        }
        _ => visit(pattern, depth),
    }
}

/// Whether the name stands alone, so that it is a constant or a variant if one is in scope.
pub fn is_bare(name: &PatIdent) -> bool {
    name.by_ref.is_none() && name.mutability.is_none() && name.subpat.is_none()
}

/// Tells a variable from a constant or a variant by its first letter. rustc confirms each variable:
/// see `checks::assumptions`. A variable that is taken for a constant only seems to match less.
pub fn is_binding(name: &PatIdent) -> bool {
    !is_bare(name) || !unraw(&name.ident).starts_with(char::is_uppercase)
}

pub fn bindings(pattern: &mut Pat) -> Vec<Ident> {
    let mut found: Vec<Ident> = Vec::new();
    walk(Node::Pat(pattern), &mut |node| match node {
        Node::Pat(Pat::Ident(name)) if is_binding(name) && !found.contains(&name.ident) => {
            found.push(name.ident.clone());
            true
        }
        node => matches!(node, Node::Pat(_)),
    });
    found
}

/// Names that may hide a state's fields.
#[derive(Clone, Default)]
pub struct Locals {
    pub sure: Vec<Ident>,
    /// Those in a macro call or an item, of which only rustc knows what they bind.
    pub possible: Vec<Ident>,
}

impl Locals {
    pub fn extend(&mut self, other: Self) {
        self.sure.extend(other.sure);
        self.possible.extend(other.possible);
    }

    pub fn all(mut self) -> Vec<Ident> {
        self.sure.append(&mut self.possible);
        self.sure
    }
}

/// However they are spelt, since a constant cannot have the name of a field that code uses.
pub fn names_in(pattern: &mut Pat) -> Locals {
    let mut locals = Locals::default();
    walk(Node::Pat(pattern), &mut |node| {
        match &node {
            Node::Pat(Pat::Ident(name)) => locals.sure.push(name.ident.clone()),
            Node::Pat(Pat::Macro(call)) => locals.possible.extend(variables_in(&call.mac.tokens)),
            _ => {}
        }
        matches!(node, Node::Pat(_))
    });
    locals
}
