//! Tells the listener where a body overwrites a nested machine, so that its timers start afresh.
//!
//! A `Runner` sees any change of a nested machine's state by itself. This is for the one that it
//! cannot see: a new machine that is in the same state as the old.

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::Parser;
use syn::{Block, Expr, ExprCall, ExprUnary, UnOp};

use crate::machine::generator::Generator;
use crate::machine::model::{State, names_in};
use crate::machine::timers::slots::Region;
use crate::machine::user_code::scope::Scope;
use crate::shared::names::unraw;
use crate::shared::tokens::uses;
use crate::shared::walk::{Node, peel_expr, walk};

impl Generator<'_> {
    pub fn watch_children(
        &self,
        mut code: TokenStream,
        state: Option<&State>,
        scope: Scope<'_>,
    ) -> TokenStream {
        let Some(state) = state else { return code };
        for ((_, field), region) in state.children().zip(self.regions(state)) {
            if uses(&code, &field.name)
                && scope.hidden.iter().all(|name| unraw(name) != field.name)
                && let Some(watched) = self.watch(&code, &field.name, &region)
            {
                code = watched;
            }
        }
        code
    }

    /// `None` if nothing is overwritten, or if the code gives the name another meaning somewhere.
    fn watch(&self, code: &TokenStream, name: &str, region: &Region) -> Option<TokenStream> {
        let stmts = Block::parse_within.parse2(code.clone()).ok()?;
        let mut block = Block { brace_token: Default::default(), stmts };
        let Region { child, offset, .. } = region;
        let listener = &self.types.listener;
        let mut is_found = false;
        let mut is_shadowed = false;
        let mut watch = |place: &mut Expr| {
            if is_variable(place, name) {
                is_found = true;
                *place = Expr::Verbatim(
                    quote!(__rt::replacing(#place, #listener, #offset, #child::CHILD_TIMERS)),
                );
            }
        };
        walk(Node::Block(&mut block), &mut |node| {
            match node {
                // It may outlive its turn with the listener.
                Node::Expr(Expr::Closure(_) | Expr::Async(_)) => return false,
                Node::Expr(Expr::Assign(assignment)) => {
                    if let Expr::Unary(ExprUnary { op: UnOp::Deref(_), expr, .. }) =
                        &mut *assignment.left
                    {
                        watch(expr);
                    }
                }
                Node::Expr(Expr::Call(call)) if overwrites(call) => {
                    call.args.iter_mut().for_each(&mut watch);
                }
                Node::Pat(pattern) => {
                    is_shadowed |= names_in(pattern).all().iter().any(|bound| unraw(bound) == name);
                }
                _ => {}
            }
            true
        });
        let statements = &block.stmts;
        (is_found && !is_shadowed).then(|| quote!(#(#statements)*))
    }
}

fn is_variable(expr: &Expr, name: &str) -> bool {
    matches!(peel_expr(expr), Expr::Path(word) if word.path.get_ident().is_some_and(|ident| unraw(ident) == name))
}

fn overwrites(call: &ExprCall) -> bool {
    let Expr::Path(function) = peel_expr(&call.func) else { return false };
    let mut names = function.path.segments.iter().rev().map(|segment| &segment.ident);
    names.next().is_some_and(|name| name == "replace" || name == "swap" || name == "take")
        && names.next().is_some_and(|module| module == "mem")
}
