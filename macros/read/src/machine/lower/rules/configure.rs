//! Takes what is under a `#[cfg]` that is off out of a body or a pattern, before the derive reads it.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Expr, Pat, Stmt, Token};

use crate::machine::syntax::Conditions;
use crate::shared::errors::Errors;
use crate::shared::tokens::any_name;
use crate::shared::walk::{Node, walk};

/// Returns the statements and arms that are gone.
pub fn body(body: &mut Expr, conditions: &mut Conditions, errors: &mut Errors) -> TokenStream {
    let mut pruner = Pruner { conditions, errors, absent: TokenStream::new() };
    if has_cfg(body) {
        pruner.require(body);
        walk(Node::Expr(body), &mut |node| pruner.prune(node));
    }
    pruner.absent
}

pub fn pattern(pattern: &mut Pat, conditions: &mut Conditions, errors: &mut Errors) {
    if !matches!(pattern, Pat::Ident(name) if name.subpat.is_none()) && has_cfg(pattern) {
        let mut pruner = Pruner { conditions, errors, absent: TokenStream::new() };
        walk(Node::Pat(pattern), &mut |node| pruner.prune(node));
    }
}

fn has_cfg(code: &dyn ToTokens) -> bool {
    any_name(code.to_token_stream(), &|name| name == "cfg")
}

struct Pruner<'a> {
    conditions: &'a mut Conditions,
    errors: &'a mut Errors,
    absent: TokenStream,
}

impl Pruner<'_> {
    fn prune(&mut self, node: Node<'_>) -> bool {
        match node {
            Node::Block(block) => block.stmts.retain(|statement| self.keeps_statement(statement)),
            Node::Expr(Expr::Match(choice)) => {
                choice.arms.retain(|arm| self.keeps_branch(arm));
                choice.arms.iter().for_each(|arm| self.require(&arm.body));
            }
            Node::Expr(Expr::Paren(paren)) => self.require(&paren.expr),
            Node::Expr(Expr::Call(call)) => self.retain(&mut call.args),
            Node::Expr(Expr::Struct(literal)) => self.retain(&mut literal.fields),
            Node::Expr(Expr::Tuple(tuple)) => self.retain(&mut tuple.elems),
            Node::Pat(Pat::Struct(pattern)) => self.retain(&mut pattern.fields),
            _ => {}
        }
        true
    }

    fn keeps_statement(&mut self, statement: &Stmt) -> bool {
        // A block's `#![cfg]` does not stand at its start.
        let is_off_inside = matches!(statement, Stmt::Expr(Expr::Block(block), _)
            if !self.conditions.apply(&mut block.attrs.clone()));
        self.keeps_branch(statement) && !is_off_inside
    }

    fn keeps_branch(&mut self, branch: &dyn ToTokens) -> bool {
        let is_kept = self.conditions.keeps(branch);
        if !is_kept {
            branch.to_tokens(&mut self.absent);
        }
        is_kept
    }

    fn retain<T: ToTokens>(&mut self, list: &mut Punctuated<T, Token![,]>) {
        let pairs = std::mem::take(list).into_pairs();
        list.extend(pairs.filter(|pair| self.conditions.keeps(pair.value())));
    }

    fn require(&mut self, expr: &Expr) {
        if !self.conditions.keeps(expr) {
            self.errors.on(expr, "this `#[cfg]` is off, and nothing takes the place of its code; write `if cfg!(..) { .. } else { .. }`, or put the rule in `#[cfg_attr(condition, on(..))]`");
        }
    }
}
