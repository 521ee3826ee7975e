//! A rule as written.

use syn::{Expr, Pat, Path};

use crate::shared::tokens::uses;

pub struct Rule {
    pub pattern: Pat,
    pub guard: Option<Expr>,
    pub action: Action,
}

pub enum Action {
    Run(Expr),
    /// `move { .. } else State`
    Consume {
        block: Expr,
        fallback: Box<Expr>,
    },
}

impl Rule {
    /// Whether the guard or the body may use a variable of that name.
    pub fn uses(&self, name: &str) -> bool {
        self.guard.as_ref().is_some_and(|guard| uses(guard, name))
            || match &self.action {
                Action::Run(body) => uses(body, name),
                Action::Consume { block, fallback } => uses(block, name) || uses(fallback, name),
            }
    }
}

/// The path that an alternative starts with, which may also be a binding's name.
pub fn head_path(pattern: &Pat) -> Option<Path> {
    match pattern {
        Pat::Ident(name) if name.by_ref.is_none() && name.mutability.is_none() => {
            Some(name.ident.clone().into())
        }
        Pat::Path(pattern) if pattern.qself.is_none() => Some(pattern.path.clone()),
        Pat::TupleStruct(pattern) if pattern.qself.is_none() => Some(pattern.path.clone()),
        Pat::Struct(pattern) if pattern.qself.is_none() => Some(pattern.path.clone()),
        _ => None,
    }
}

pub fn set_path(pattern: &mut Pat, path: Path) {
    match pattern {
        Pat::TupleStruct(pattern) => pattern.path = path,
        Pat::Struct(pattern) => pattern.path = path,
        _ => *pattern = Pat::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path }),
    }
}
