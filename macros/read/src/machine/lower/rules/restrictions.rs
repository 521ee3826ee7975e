//! Where the user's code may use `?`, `return` and `.await`, and that it never assigns the state.

use syn::spanned::Spanned;
use syn::{Expr, ExprUnary, Local, Macro, Stmt, UnOp};

use crate::machine::lower::context::Lowering;
use crate::machine::returns::is_err;
use crate::shared::tokens::as_written;
use crate::shared::walk::{Node, peel_expr, walk};

#[derive(Clone, Copy, PartialEq)]
pub enum Code {
    Body,
    Guard,
    Hook,
    Done,
    Timer,
}

impl Lowering<'_> {
    pub fn restrict(&mut self, code: &mut Expr, place: Code) {
        walk(Node::Expr(code), &mut |node| {
            let expr = match node {
                Node::Expr(expr) => expr,
                Node::Block(block) => {
                    if let Some(last) = block.stmts.last_mut().filter(|_| place == Code::Body) {
                        self.assignment_as_ending(last);
                    }
                    for (index, statement) in block.stmts.iter().enumerate() {
                        if let Stmt::Macro(call) = statement {
                            self.hidden_return(&call.mac, place);
                        } else if let (Stmt::Local(local), Code::Body) = (statement, place) {
                            self.ending_after_let_else(local);
                        } else if place == Code::Body && index + 1 < block.stmts.len() {
                            self.early_ending(statement);
                        }
                    }
                    return true;
                }
                _ => return false,
            };
            match expr {
                // What is inside leaves only the closure or the block.
                Expr::Closure(_) | Expr::Async(_) | Expr::Const(_) => return false,
                Expr::Macro(call) => self.hidden_return(&call.mac, place),
                Expr::Try(expr) => self.failure(&expr.question_token, "`?`", place),
                Expr::Await(expr) => self.suspension(&expr.await_token, place),
                Expr::Return(expr) if place == Code::Body && expr.expr.is_none() => {
                    self.errors.on(
                        expr,
                        "a body leaves early with an ending; write `return stay`, or name a state",
                    );
                }
                Expr::Return(expr)
                    if place == Code::Body && !expr.expr.as_deref().is_some_and(is_err) => {}
                Expr::Return(expr) => self.failure(&expr.return_token, "`return`", place),
                Expr::Assign(assignment) if is_the_state(&assignment.left) => {
                    self.errors.on(&assignment.left, "the state changes only by a rule's ending, so that the graph is known; end a body in the new state");
                }
                _ => {}
            }
            true
        });
    }

    /// `*self = State;` at the end of a block is one mistake, and not a missing ending too.
    fn assignment_as_ending(&mut self, last: &mut Stmt) {
        if let Stmt::Expr(Expr::Assign(assignment), _) = last
            && is_the_state(&assignment.left)
            && self.is_ending(&assignment.right)
        {
            let state = as_written(&assignment.right);
            self.errors.on(&assignment.left, format!("the state changes only by a rule's ending, so that the graph is known; end the body in `{state}`, without `*self =` or a `;`"));
            *last = Stmt::Expr((*assignment.right).clone(), None);
        }
    }

    /// `if condition { stay }`, with more of the body after it.
    fn early_ending(&mut self, statement: &Stmt) {
        if let Stmt::Expr(Expr::If(branch), _) = statement
            && branch.else_branch.is_none()
            && let Some(Stmt::Expr(last, end)) = branch.then_branch.stmts.last()
            && self.is_plainly_an_ending(last)
        {
            let message = no_early_exit(last);
            // With a `;`, an imported variant is a statement like any other.
            if end.is_none() || matches!(&*as_written(last), "stay" | "reject") {
                self.errors.on(last, message);
            } else {
                self.errors.warn(last.span(), &message);
            }
        }
    }

    /// `let .. else { stay };`, whose block has to diverge.
    fn ending_after_let_else(&mut self, local: &Local) {
        if let Some((_, otherwise)) = local.init.as_ref().and_then(|init| init.diverge.as_ref())
            && let Expr::Block(braced) = &**otherwise
            && let Some(Stmt::Expr(last, None)) = braced.block.stmts.last()
            && self.is_plainly_an_ending(last)
        {
            self.errors.on(last, no_early_exit(last));
        }
    }

    /// A call in lower case is not, since a function may have a state's name.
    fn is_plainly_an_ending(&self, expr: &Expr) -> bool {
        self.is_ending(expr)
            && !matches!(expr, Expr::Call(call) if as_written(&call.func).starts_with(char::is_lowercase))
    }

    /// The usual macros of these names return, and rustc's error then shows only our types.
    fn hidden_return(&mut self, call: &Macro, place: Code) {
        let Some(name) = call.path.segments.last().map(|last| &last.ident) else { return };
        let message = match (&*name.to_string(), place) {
            ("ready", Code::Body) => {
                "`ready!` returns `Poll::Pending`, and a body has to end in a state; write `let Poll::Ready(value) = .. else { return stay };`".to_owned()
            }
            ("bail" | "ensure", Code::Body) if self.options.error.is_none() => {
                format!("`{name}!` needs an error type; add `#[machine(error = Type)]` to the enum")
            }
            ("ready" | "bail" | "ensure", Code::Guard | Code::Hook) => {
                format!("`{name}!` returns, which only a rule's body can; move it there")
            }
            _ => return,
        };
        self.errors.warn(name.span(), &message);
    }

    fn failure(&mut self, token: &dyn quote::ToTokens, what: &str, place: Code) {
        let message = match place {
            Code::Body if self.is_then() && self.options.output.is_some() => format!(
                "an error here would lose the step's output, so a `then` rule of this machine cannot use {what}; handle the error, and end in a state for it"
            ),
            Code::Body if self.options.error.is_some() || !self.options.is_complete => return,
            Code::Body => {
                let message = format!(
                    "{what} needs an error type; add `#[machine(error = Type)]` to the enum, or leave with `let .. else {{ return stay }}`"
                );
                return self.errors.once("error", token, message);
            }
            Code::Guard => format!(
                "a guard only looks, so it cannot use {what}; move what can fail into the rule's body"
            ),
            Code::Hook => format!(
                "a hook cannot fail, so it cannot use {what}; handle the error here, or move what can fail into a rule's body"
            ),
            Code::Done => {
                format!("`done` cannot fail, so it cannot use {what}; handle the error here")
            }
            Code::Timer => {
                format!("a timer cannot fail, so it cannot use {what}; handle the error here")
            }
        };
        self.errors.on(token, message);
    }

    fn suspension(&mut self, token: &dyn quote::ToTokens, place: Code) {
        let message = match place {
            Code::Guard => {
                "a guard only looks, so it cannot await; branch in the rule's body: `if check().await { State } else { stay }`"
            }
            Code::Timer => {
                "a timer cannot await; work the value out beforehand, and keep it in a field or the context"
            }
            _ if self.options.is_async || !self.options.is_complete => return,
            _ => {
                let message =
                    "`.await` needs an async machine; add `#[machine(async)]` to the enum";
                return self.errors.once("async", token, message);
            }
        };
        self.errors.on(token, message);
    }
}

fn no_early_exit(ending: &Expr) -> String {
    let fix = match &*as_written(ending) {
        "reject" | "defer" => "make the condition a guard".to_owned(),
        ending => format!("write `return {ending}`"),
    };
    format!("this does not leave the body early; {fix}")
}

fn is_the_state(place: &Expr) -> bool {
    let Expr::Unary(ExprUnary { op: UnOp::Deref(_), expr, .. }) = peel_expr(place) else {
        return false;
    };
    matches!(peel_expr(expr), Expr::Path(name) if name.path.is_ident("self"))
}
