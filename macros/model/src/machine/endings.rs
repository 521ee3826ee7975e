//! Finds the expressions that a body can end in.

use syn::{Block, Expr, ExprMacro, Macro, Pat, Stmt, StmtMacro};

use super::{Locals, names_in};
use crate::shared::tokens::variables_in;
use crate::shared::walk::peel_expr;

pub enum Tail<'a> {
    /// With the names that the body has bound around it.
    Ending(&'a mut Expr, &'a Locals),
    /// A call of a macro with the name of one that panics.
    Panic(&'a mut Expr),
    /// A branch that ends in nothing.
    Missing(syn::Error),
}

/// Visits the end of each branch in source order, but not those that return.
pub fn for_each_tail(body: &mut Expr, visit: &mut dyn FnMut(Tail<'_>)) {
    Finder { locals: Locals::default(), visit }.expr(body);
}

struct Finder<'a> {
    locals: Locals,
    visit: &'a mut dyn FnMut(Tail<'_>),
}

impl Finder<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        let outer = (self.locals.sure.len(), self.locals.possible.len());
        match expr {
            Expr::Group(group) => self.expr(&mut group.expr),
            Expr::Paren(paren) => self.expr(&mut paren.expr),
            Expr::Block(block) if block.label.is_none() => self.block(&mut block.block),
            Expr::Unsafe(block) => self.block(&mut block.block),
            Expr::If(branch) => {
                self.locals.extend(names_in_condition(&mut branch.cond));
                self.block(&mut branch.then_branch);
                self.leave(outer);
                match &mut branch.else_branch {
                    Some((_, otherwise)) => self.expr(otherwise),
                    None => self.missing(&branch.if_token, "this `if` ends in no state when its condition is false; add `else { stay }` or another ending"),
                }
            }
            Expr::Match(choice) => {
                for arm in &mut choice.arms {
                    self.bind(&mut arm.pat);
                    self.expr(&mut arm.body);
                    self.leave(outer);
                }
            }
            Expr::Return(_) => {}
            Expr::Macro(call) if is_panic(&call.mac) => (self.visit)(Tail::Panic(expr)),
            _ => (self.visit)(Tail::Ending(expr, &self.locals)),
        }
        self.leave(outer);
    }

    fn block(&mut self, block: &mut Block) {
        const NO_ENDING: &str =
            "this block ends in no state; end it with a state or `stay`, without a `;`";
        for statement in &mut block.stmts {
            match statement {
                Stmt::Local(local) => self.bind(&mut local.pat),
                Stmt::Macro(call) => self.locals.possible.extend(variables_in(&call.mac.tokens)),
                Stmt::Expr(expr, Some(_)) if matches!(peel_expr(expr), Expr::Macro(_)) => {
                    self.locals.possible.extend(variables_in(expr))
                }
                Stmt::Item(item) => self.locals.possible.extend(variables_in(item)),
                Stmt::Expr(..) => {}
            }
        }
        if let Some(last) = block.stmts.last_mut()
            && let Stmt::Macro(StmtMacro { attrs, mac, .. }) = last
            && is_panic(mac)
        {
            let call = ExprMacro { attrs: attrs.clone(), mac: mac.clone() };
            *last = Stmt::Expr(Expr::Macro(call), None);
        }
        match block.stmts.last_mut() {
            Some(Stmt::Expr(last, end)) if end.is_none() || diverges(last) => self.expr(last),
            Some(last) => self.missing(last, NO_ENDING),
            None => self.missing(block, NO_ENDING),
        }
    }

    fn bind(&mut self, pattern: &mut Pat) {
        self.locals.extend(names_in(pattern));
        if let Pat::Guard(guarded) = pattern {
            self.locals.extend(names_in_condition(&mut guarded.guard));
        }
    }

    fn leave(&mut self, (sure, possible): (usize, usize)) {
        self.locals.sure.truncate(sure);
        self.locals.possible.truncate(possible);
    }

    fn missing(&mut self, tokens: &dyn quote::ToTokens, message: &str) {
        (self.visit)(Tail::Missing(syn::Error::new_spanned(tokens, message)));
    }
}

/// What the `let`s of a condition bind.
pub fn names_in_condition(condition: &mut Expr) -> Locals {
    match condition {
        Expr::Let(binding) => names_in(&mut binding.pat),
        Expr::Binary(chain) => {
            let mut locals = names_in_condition(&mut chain.left);
            locals.extend(names_in_condition(&mut chain.right));
            locals
        }
        _ => Locals::default(),
    }
}

fn diverges(expr: &Expr) -> bool {
    match peel_expr(expr) {
        Expr::Return(_) => true,
        Expr::Macro(call) => is_panic(&call.mac),
        _ => false,
    }
}

fn is_panic(call: &Macro) -> bool {
    let name = call.path.segments.last().map(|last| last.ident.to_string());
    matches!(name.as_deref(), Some("panic" | "unreachable" | "todo" | "unimplemented"))
}
