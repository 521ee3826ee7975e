//! Finds the expressions that a body can end in.

use quote::ToTokens;
use syn::{Block, Expr, ExprMacro, Macro, Pat, Stmt, StmtMacro};

use super::{Locals, names_in, return_in};
use crate::shared::tokens::{any_name, variables_in};
use crate::shared::walk::peel_expr;

pub enum Tail<'a> {
    /// With the names that the body has bound around it.
    Ending(&'a mut Expr, &'a Locals),
    /// A call of a macro with the name of one that panics, or a `loop` that is left by `return`.
    Panic(&'a mut Expr),
    /// A branch that ends in nothing.
    Missing(syn::Error),
}

/// Visits the end of each branch in source order, but not those that return.
pub fn for_each_tail(body: &mut Expr, visit: &mut dyn FnMut(Tail<'_>)) {
    for_each_tail_within(body, &Locals::default(), visit);
}

/// The same for a part of a body, around which `locals` are bound.
pub fn for_each_tail_within(code: &mut Expr, locals: &Locals, visit: &mut dyn FnMut(Tail<'_>)) {
    Finder { locals: locals.clone(), visit }.expr(code);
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
                    self.locals.extend(names_in_arm(&mut arm.pat));
                    self.expr(&mut arm.body);
                    self.leave(outer);
                }
            }
            _ if returns(expr) => {}
            Expr::Loop(_)
                if any_name(expr.to_token_stream(), &|name| return_in(name).is_some()) =>
            {
                (self.visit)(Tail::Panic(expr))
            }
            Expr::Macro(call) if is_panic(&call.mac) => (self.visit)(Tail::Panic(expr)),
            _ => (self.visit)(Tail::Ending(expr, &self.locals)),
        }
        self.leave(outer);
    }

    fn block(&mut self, block: &mut Block) {
        const NO_ENDING: &str =
            "this block ends in no state; end it with a state or `stay`, without a `;`";
        for statement in &mut block.stmts {
            self.locals.extend(names_in_statement(statement));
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

    fn leave(&mut self, (sure, possible): (usize, usize)) {
        self.locals.sure.truncate(sure);
        self.locals.possible.truncate(possible);
    }

    fn missing(&mut self, tokens: &dyn ToTokens, message: &str) {
        (self.visit)(Tail::Missing(syn::Error::new_spanned(tokens, message)));
    }
}

/// What a statement binds or may bind for those after it.
pub fn names_in_statement(statement: &mut Stmt) -> Locals {
    let possible = match statement {
        Stmt::Local(local) => return names_in(&mut local.pat),
        Stmt::Macro(call) => variables_in(&call.mac.tokens),
        Stmt::Expr(expr, Some(_)) if matches!(peel_expr(expr), Expr::Macro(_)) => {
            variables_in(expr)
        }
        Stmt::Item(item) => variables_in(item),
        Stmt::Expr(..) => Vec::new(),
    };
    Locals { sure: Vec::new(), possible }
}

/// What an arm's pattern and its guard bind.
pub fn names_in_arm(pattern: &mut Pat) -> Locals {
    let mut locals = names_in(pattern);
    if let Pat::Guard(guarded) = pattern {
        locals.extend(names_in_condition(&mut guarded.guard));
    }
    locals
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
        Expr::Macro(call) => is_panic(&call.mac),
        expr => returns(expr),
    }
}

fn returns(expr: &Expr) -> bool {
    match expr {
        Expr::Verbatim(hole) => return_in(&hole.to_string()).is_some(),
        _ => matches!(expr, Expr::Return(_)),
    }
}

fn is_panic(call: &Macro) -> bool {
    let name = call.path.segments.last().map(|last| last.ident.to_string());
    matches!(name.as_deref(), Some("panic" | "unreachable" | "todo" | "unimplemented"))
}
