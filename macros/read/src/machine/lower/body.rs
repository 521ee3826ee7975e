//! What lowering asks about a rule's body.

use syn::{Expr, Path, Stmt};

use crate::shared::walk::peel_expr;

/// Where a body stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Rule,
    /// The block of a `move` rule.
    Consume,
    /// The `else` of a `move` rule.
    Fallback,
    Done,
}

pub fn is_only_a_hole(skeleton: &Expr) -> bool {
    match peel_expr(skeleton) {
        Expr::Block(block) => {
            matches!(&block.block.stmts[..], [Stmt::Expr(only, None)] if is_only_a_hole(only))
        }
        inner => matches!(inner, Expr::Verbatim(_)),
    }
}

/// The path in `Name`, `Name(..)` or `Name { .. }`.
pub fn head_of(expr: &mut Expr) -> Option<&mut Path> {
    fn plain(expr: &mut Expr) -> Option<&mut Path> {
        match expr {
            Expr::Group(group) => plain(&mut group.expr),
            Expr::Path(name) if name.qself.is_none() => Some(&mut name.path),
            _ => None,
        }
    }
    match expr {
        Expr::Call(call) => plain(&mut call.func),
        Expr::Struct(literal) => literal.qself.is_none().then_some(&mut literal.path),
        _ => plain(expr),
    }
}
