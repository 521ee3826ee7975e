//! Finds each `return` that leaves a body, and the names that are bound around it.

use syn::{Block, Expr, ExprReturn, Pat, Stmt};

use super::model::endings::{names_in_arm, names_in_condition, names_in_statement};
use super::model::{Locals, names_in};
use crate::shared::walk::{Node, peel_expr, walk};

type Visit<'a> = &'a mut dyn FnMut(&mut Expr, &Locals);

/// Visits each whole `return` that has a value other than `Err(..)`, after those inside it.
pub fn for_each_return(body: &mut Expr, visit: Visit<'_>) {
    search(Node::Expr(body), &Locals::default(), visit);
}

pub fn is_err(value: &Expr) -> bool {
    let Expr::Call(call) = peel_expr(value) else { return false };
    matches!(peel_expr(&call.func), Expr::Path(name) if name.path.segments.last().is_some_and(|last| last.ident == "Err"))
}

fn search(root: Node<'_>, locals: &Locals, visit: Visit<'_>) {
    walk(root, &mut |node| {
        match node {
            Node::Block(block) => search_block(block, locals, visit),
            Node::Expr(Expr::If(branch)) => {
                search_under(&mut branch.cond, &mut branch.then_branch, locals, visit);
                if let Some((_, otherwise)) = &mut branch.else_branch {
                    search(Node::Expr(otherwise), locals, visit);
                }
            }
            Node::Expr(Expr::While(own)) => {
                search_under(&mut own.cond, &mut own.body, locals, visit)
            }
            Node::Expr(Expr::ForLoop(own)) => {
                search(Node::Expr(&mut own.expr), locals, visit);
                search_block(&mut own.body, &with(locals, names_in(&mut own.pat)), visit);
            }
            Node::Expr(Expr::Match(choice)) => {
                search(Node::Expr(&mut choice.expr), locals, visit);
                for arm in &mut choice.arms {
                    let names = names_in_arm(&mut arm.pat);
                    if let Pat::Guard(own) = &mut arm.pat {
                        search(Node::Expr(&mut own.guard), &maybe_with(locals, &names), visit);
                    }
                    search(Node::Expr(&mut arm.body), &with(locals, names), visit);
                }
            }
            // What is inside leaves only the closure or the block.
            Node::Expr(Expr::Closure(_) | Expr::Async(_) | Expr::Const(_)) => {}
            Node::Expr(expr) => {
                let Expr::Return(ExprReturn { expr: Some(value), .. }) = expr else { return true };
                search(Node::Expr(value), locals, visit);
                if !is_err(value) {
                    visit(expr, locals);
                }
            }
            _ => {}
        }
        false
    });
}

fn search_under(condition: &mut Expr, block: &mut Block, locals: &Locals, visit: Visit<'_>) {
    let names = names_in_condition(condition);
    search(Node::Expr(condition), &maybe_with(locals, &names), visit);
    search_block(block, &with(locals, names), visit);
}

fn search_block(block: &mut Block, locals: &Locals, visit: Visit<'_>) {
    let mut locals = locals.clone();
    // An item is seen in the whole block.
    for item in block.stmts.iter_mut().filter(|statement| matches!(statement, Stmt::Item(_))) {
        locals.extend(names_in_statement(item));
    }
    for statement in &mut block.stmts {
        match statement {
            Stmt::Local(syn::Local { init: Some(init), .. }) => {
                search(Node::Expr(&mut init.expr), &locals, visit);
                if let Some((_, otherwise)) = &mut init.diverge {
                    search(Node::Expr(otherwise), &locals, visit);
                }
            }
            Stmt::Expr(expr, _) => search(Node::Expr(expr), &locals, visit),
            _ => {}
        }
        locals.extend(names_in_statement(statement));
    }
}

fn with(locals: &Locals, names: Locals) -> Locals {
    let mut all = locals.clone();
    all.extend(names);
    all
}

/// For a chain of conditions, each of which sees only the names before it.
fn maybe_with(locals: &Locals, names: &Locals) -> Locals {
    with(locals, Locals { sure: Vec::new(), possible: names.clone().all() })
}
