//! Finds the expressions that a body can end in.

use syn::{Block, Expr, Macro, Pat, Stmt};

use super::bindings;
use crate::shared::names::unraw;

pub enum Tail<'a> {
    /// With the names that the body has bound around it.
    Ending(&'a mut Expr, &'a [String]),
    /// A branch that ends in nothing.
    Missing(syn::Error),
}

/// Visits the end of each branch in source order, but not those that return or panic.
pub fn for_each_tail(body: &mut Expr, visit: &mut dyn FnMut(Tail<'_>)) {
    Finder { locals: Vec::new(), visit }.expr(body);
}

struct Finder<'a> {
    locals: Vec<String>,
    visit: &'a mut dyn FnMut(Tail<'_>),
}

impl Finder<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        let outer = self.locals.len();
        match expr {
            Expr::Group(group) => self.expr(&mut group.expr),
            Expr::Paren(paren) => self.expr(&mut paren.expr),
            Expr::Block(block) if block.label.is_none() => self.block(&mut block.block),
            Expr::Unsafe(block) => self.block(&mut block.block),
            Expr::If(branch) => {
                self.condition(&mut branch.cond);
                self.block(&mut branch.then_branch);
                self.locals.truncate(outer);
                match &mut branch.else_branch {
                    Some((_, otherwise)) => self.expr(otherwise),
                    None => self.missing(&branch.if_token, "this `if` ends in no state when its condition is false; add `else { stay }` or another ending"),
                }
            }
            Expr::Match(choice) => {
                for arm in &mut choice.arms {
                    self.bind(&mut arm.pat);
                    self.expr(&mut arm.body);
                    self.locals.truncate(outer);
                }
            }
            _ if diverges(expr) => {}
            _ => (self.visit)(Tail::Ending(expr, &self.locals)),
        }
        self.locals.truncate(outer);
    }

    fn block(&mut self, block: &mut Block) {
        const NO_ENDING: &str =
            "this block ends in no state; end it with a state or `stay`, without a `;`";
        for statement in &mut block.stmts {
            if let Stmt::Local(local) = statement {
                self.bind(&mut local.pat);
            }
        }
        match block.stmts.last_mut() {
            Some(Stmt::Expr(last, None)) => self.expr(last),
            Some(Stmt::Expr(last, Some(_))) if diverges(last) => {}
            Some(Stmt::Macro(last)) if is_panic(&last.mac) => {}
            Some(last) => self.missing(last, NO_ENDING),
            None => self.missing(block, NO_ENDING),
        }
    }

    fn condition(&mut self, condition: &mut Expr) {
        match condition {
            Expr::Let(binding) => self.bind(&mut binding.pat),
            Expr::Binary(chain) => {
                self.condition(&mut chain.left);
                self.condition(&mut chain.right);
            }
            _ => {}
        }
    }

    fn bind(&mut self, pattern: &mut Pat) {
        self.locals.extend(bindings(pattern).iter().map(unraw));
        if let Pat::Guard(guarded) = pattern {
            self.condition(&mut guarded.guard);
        }
    }

    fn missing(&mut self, tokens: &dyn quote::ToTokens, message: &str) {
        (self.visit)(Tail::Missing(syn::Error::new_spanned(tokens, message)));
    }
}

fn diverges(expr: &Expr) -> bool {
    match expr {
        Expr::Return(_) => true,
        Expr::Macro(call) => is_panic(&call.mac),
        _ => false,
    }
}

fn is_panic(call: &Macro) -> bool {
    let name = call.path.segments.last().map(|last| last.ident.to_string());
    matches!(name.as_deref(), Some("panic" | "unreachable" | "todo" | "unimplemented"))
}
