//! Finds the identifiers under which a field or `ctx` has to be bound for the user's code to see it.
//!
//! Under `macro_rules`, the macro's `n` and its caller's `n` are different variables, and either may
//! mean the field. Each gets a binding of its own, and rustc resolves the rest as in a `match`. But
//! two `&mut` to one field cannot both be used, so where both spellings mean the field, those uses
//! are rebound to one variable.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::spanned::Spanned;
use syn::{Block, Expr, Item, Macro, Pat, Stmt, Token};

use crate::machine::model::names_in;
use crate::shared::names::{identifier, unraw};
use crate::shared::spans::{macro_span, rebind, same_hygiene};
use crate::shared::tokens::{map_leaves, may_use};
use crate::shared::walk::{Node, walk};

/// `hidden` is what is bound already, between the field and the code.
pub fn binders(code: &mut TokenStream, name: &str, hidden: &[Ident]) -> Vec<Ident> {
    let hidden: Vec<_> =
        hidden.iter().filter(|hidden| unraw(hidden) == name).map(Ident::span).collect();
    let mut hygienes = Hygienes::default();
    map_leaves(code.clone(), &mut |token, is_member| {
        if !is_member && may_use(token, name) && !has(&hidden, token.span()) {
            hygienes.add(token.span());
        }
    });
    let is_plain = hygienes.0.len() == 1 && hidden.is_empty();
    // clippy objects to using `_0` unless a macro has declared it.
    if !(hygienes.0.is_empty() || (is_plain && !name.starts_with('_')))
        && let Some((mut block, is_guard)) = as_block(code)
    {
        hygienes = if is_plain {
            free_uses(&mut block, name, &hidden, &mut |token, _| {
                if !captures_others(token, name) {
                    rebind(token, Span::call_site());
                }
            });
            Hygienes(vec![macro_span(hygienes.0[0])])
        } else {
            unite(&mut block, name, &hidden)
        };
        *code = match &block.stmts[..] {
            // As a statement, a guard's `let` would be given parentheses.
            [Stmt::Expr(guard, None)] if is_guard => guard.to_token_stream(),
            statements => quote!(#(#statements)*),
        };
    }
    hygienes.0.into_iter().filter_map(|span| identifier(name, span)).collect()
}

/// Where `code` uses `name` without having bound it. If it does not parse, wherever the name stands.
pub fn uses_of(code: &TokenStream, name: &str) -> Vec<Ident> {
    let mut uses = Vec::new();
    let mut note = |token: &mut TokenTree, _| match token {
        TokenTree::Ident(ident) if unraw(ident) == name => uses.push(ident.clone()),
        _ => {}
    };
    if let Some((mut block, _)) = as_block(code) {
        free_uses(&mut block, name, &[], &mut note);
    } else {
        map_leaves(code.clone(), &mut |token, is_member| {
            if !is_member {
                note(token, false)
            }
        });
    }
    uses
}

/// One span of each hygiene.
#[derive(Default)]
struct Hygienes(Vec<Span>);

impl Hygienes {
    fn add(&mut self, span: Span) {
        if !has(&self.0, span) {
            self.0.push(span);
        }
    }
}

fn has(spans: &[Span], hygiene: Span) -> bool {
    spans.iter().any(|span| same_hygiene(*span, hygiene))
}

/// Rebinds the uses that surely mean the field, and gives the hygienes that are left.
fn unite(block: &mut Block, name: &str, hidden: &[Span]) -> Hygienes {
    let mut free = Hygienes::default();
    let mut fixed = Hygienes::default();
    let mut shared = None;
    let has_binder = free_uses(block, name, hidden, &mut |token, may_bind| {
        free.add(token.span());
        if may_bind {
            fixed.add(token.span());
        } else if captures_others(token, name) {
            shared.get_or_insert(token.span());
        }
    });
    if free.0.len() < 2 {
        return free;
    }
    // Nothing that the user binds can capture a name of the derive's own.
    let target = shared.filter(|_| !has_binder && fixed.0.is_empty()).unwrap_or(Span::mixed_site());
    let mut left = Hygienes::default();
    free_uses(block, name, hidden, &mut |token, _| {
        if !has(&fixed.0, token.span()) && !captures_others(token, name) {
            rebind(token, target);
        }
        left.add(token.span());
    });
    left
}

/// Statements, or else a guard that starts with `let`, and whether it is that.
fn as_block(code: &TokenStream) -> Option<(Block, bool)> {
    let (stmts, is_guard) = match Block::parse_within.parse2(code.clone()) {
        Ok(stmts) => (stmts, false),
        Err(_) => (vec![Stmt::Expr(syn::parse2(code.clone()).ok()?, None)], true),
    };
    Some((Block { brace_token: syn::token::Brace::default(), stmts }, is_guard))
}

/// Whether this is a format string whose other names would change their meaning with it.
fn captures_others(token: &TokenTree, name: &str) -> bool {
    let TokenTree::Literal(literal) = token else { return false };
    let text = literal.to_string();
    text.split('{').skip(1).filter_map(|rest| rest.split('}').next()).any(|hole| {
        let key = hole.split(':').next().unwrap_or(hole);
        hole.contains('$') || (key != name && key.starts_with(|first: char| !first.is_numeric()))
    })
}

/// Shows `visit` each use of `name` that nothing in the code is seen to bind, and whether it stands
/// where a macro may bind it. Returns whether anything binds the name.
fn free_uses(
    block: &mut Block,
    name: &str,
    hidden: &[Span],
    visit: &mut dyn FnMut(&mut TokenTree, bool),
) -> bool {
    let mut scopes = Scopes { name, bound: hidden.to_vec(), has_binder: !hidden.is_empty(), visit };
    scopes.walk(Node::Block(block));
    scopes.has_binder
}

struct Scopes<'a> {
    name: &'a str,
    bound: Vec<Span>,
    has_binder: bool,
    visit: &'a mut dyn FnMut(&mut TokenTree, bool),
}

impl Scopes<'_> {
    fn walk(&mut self, root: Node<'_>) {
        walk(root, &mut |node| match node {
            Node::Block(block) => {
                self.scoped(&mut |this| block.stmts.iter_mut().for_each(|at| this.statement(at)));
                false
            }
            Node::Expr(expr) => self.expr(expr),
            _ => false,
        });
    }

    fn scoped(&mut self, inside: &mut dyn FnMut(&mut Self)) {
        let outer = self.bound.len();
        inside(self);
        self.bound.truncate(outer);
    }

    fn statement(&mut self, statement: &mut Stmt) {
        match statement {
            Stmt::Local(local) => {
                if let Some(init) = &mut local.init {
                    self.walk(Node::Expr(&mut init.expr));
                    if let Some((_, otherwise)) = &mut init.diverge {
                        self.walk(Node::Expr(otherwise));
                    }
                }
                self.bind(&mut local.pat);
            }
            Stmt::Expr(expr, _) => self.walk(Node::Expr(expr)),
            Stmt::Macro(call) => self.call(&mut call.mac),
            Stmt::Item(Item::Macro(definition)) => self.call(&mut definition.mac),
            Stmt::Item(_) => {}
        }
    }

    /// Returns whether the expression's parts are still to be seen.
    fn expr(&mut self, expr: &mut Expr) -> bool {
        match expr {
            Expr::Path(word) if word.qself.is_none() && word.path.get_ident().is_some() => {
                let ident = &mut word.path.segments[0].ident;
                let mut token = ident.clone().into();
                self.token(&mut token, false);
                if let TokenTree::Ident(rebound) = token {
                    *ident = rebound;
                }
            }
            Expr::Macro(call) => self.call(&mut call.mac),
            Expr::Let(binding) => {
                self.walk(Node::Expr(&mut binding.expr));
                self.bind(&mut binding.pat);
            }
            Expr::If(branch) => {
                self.conditional(&mut branch.cond, &mut branch.then_branch);
                if let Some((_, otherwise)) = &mut branch.else_branch {
                    self.walk(Node::Expr(otherwise));
                }
            }
            Expr::While(repeat) => self.conditional(&mut repeat.cond, &mut repeat.body),
            Expr::ForLoop(repeat) => self.scoped(&mut |this| {
                this.walk(Node::Expr(&mut repeat.expr));
                this.bind(&mut repeat.pat);
                this.walk(Node::Block(&mut repeat.body));
            }),
            Expr::Closure(closure) => self.scoped(&mut |this| {
                closure.inputs.iter_mut().for_each(|input| this.bind(input));
                this.walk(Node::Expr(&mut closure.body));
            }),
            Expr::Match(choice) => {
                self.walk(Node::Expr(&mut choice.expr));
                for arm in &mut choice.arms {
                    self.scoped(&mut |this| {
                        this.bind(&mut arm.pat);
                        this.walk(Node::Expr(&mut arm.body));
                    });
                }
            }
            Expr::Struct(literal) => {
                for field in &mut literal.fields {
                    self.walk(Node::Expr(&mut field.expr));
                    // `Point { n }` would print the key alone, and lose the rebound name.
                    if !same_hygiene(field.member.span(), field.expr.span()) {
                        field.colon_token.get_or_insert(Token![:](Span::call_site()));
                    }
                }
                literal.rest.iter_mut().for_each(|rest| self.walk(Node::Expr(rest)));
            }
            _ => return true,
        }
        false
    }

    fn conditional(&mut self, condition: &mut Expr, block: &mut Block) {
        self.scoped(&mut |this| {
            this.walk(Node::Expr(condition));
            this.walk(Node::Block(block));
        });
    }

    fn bind(&mut self, pattern: &mut Pat) {
        for binder in names_in(pattern).all().iter().filter(|binder| unraw(binder) == self.name) {
            self.bound.push(binder.span());
            self.has_binder = true;
        }
        if let Pat::Guard(guarded) = pattern {
            self.walk(Node::Expr(&mut guarded.guard));
        }
    }

    /// A name is taken as only used after a `*` or a format string, and before a `.`.
    fn call(&mut self, call: &mut Macro) {
        let mut leaves = Vec::new();
        map_leaves(call.tokens.clone(), &mut |token, _| leaves.push(token.to_string()));
        let is_assertion = call.path.segments.last().is_some_and(|last| {
            let name = last.ident.to_string();
            matches!(
                name.trim_start_matches("debug_"),
                "assert" | "assert_eq" | "assert_ne" | "dbg"
            )
        });
        let mut at = 0_usize;
        let mut takes_values = is_assertion;
        call.tokens = map_leaves(call.tokens.clone(), &mut |token, is_member| {
            let is = |at: usize, sign| leaves.get(at).is_some_and(|leaf| leaf == sign);
            takes_values |= leaves[at].ends_with(['"', '#']) && leaves[at].len() > 1;
            if !is_member {
                self.token(
                    token,
                    !(takes_values || is(at.wrapping_sub(1), "*") || is(at + 1, ".")),
                );
            }
            at += 1;
        });
    }

    fn token(&mut self, token: &mut TokenTree, may_bind: bool) {
        if may_use(token, self.name) && !has(&self.bound, token.span()) {
            (self.visit)(token, may_bind);
        }
    }
}
