//! A rule's body: the states that it can end in, and where their fields come from.

use proc_macro2::{Literal, Span};
use quote::ToTokens;
use syn::{Expr, Ident};

pub struct Body {
    /// The user's code, with a hole for each ending, which holds its index.
    pub skeleton: Expr,
    pub endings: Vec<Ending>,
    /// Whether a branch ends in something unknown.
    pub has_errors: bool,
    /// The states that are named under a `#[cfg]` that is off.
    pub absent_targets: Vec<usize>,
}

pub struct Ending {
    /// `None` for `stay`.
    pub target: Option<Target>,
    pub output: Option<Expr>,
}

pub struct Target {
    pub state: usize,
    pub span: Span,
    /// Each field of that state by its index, in the order written.
    pub fields: Vec<(usize, Source)>,
}

pub enum Source {
    Computed(Box<Expr>),
    Carried(Carried),
}

/// A field of the old state that moves.
pub struct Carried {
    pub field: usize,
    /// As the ending names it.
    pub ident: Ident,
    /// Whether a macro or an item in the body may have given the name another meaning.
    pub may_be_shadowed: bool,
}

impl Body {
    /// Whether the body is one ending and no other code.
    pub fn is_bare(&self) -> bool {
        matches!(self.skeleton, Expr::Verbatim(_))
    }

    /// The distinct states that a body can end in, with `None` for `stay`.
    pub fn targets(&self) -> Vec<Option<usize>> {
        let mut targets = Vec::new();
        for target in
            self.endings.iter().map(|ending| ending.target.as_ref().map(|target| target.state))
        {
            if !targets.contains(&target) {
                targets.push(target);
            }
        }
        targets
    }

    pub fn ending_in(&self, hole: &Expr) -> Option<&Ending> {
        self.endings.get(index_in(hole)?)
    }
}

pub fn hole(index: usize) -> Expr {
    Expr::Verbatim(Literal::usize_unsuffixed(index).into_token_stream())
}

fn index_in(hole: &Expr) -> Option<usize> {
    let Expr::Verbatim(tokens) = hole else { return None };
    tokens.to_string().parse().ok()
}
