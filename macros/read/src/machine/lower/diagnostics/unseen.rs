//! Names that code cannot see where it stands: `ctx` without a context, another state's field,
//! `self.field`. Each may yet be an item of the user's, so rustc decides, and we add the fix.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Expr, ExprField, Ident};

use super::code::{
    borrowed_by, by_value, for_each_capture, is_assignment, is_open, may_bind, operands_of,
    run_first, spell_out_fields,
};
use crate::machine::lower::context::Lowering;
use crate::machine::model::Field;
use crate::shared::names::{local, unraw};
use crate::shared::tokens::{any_name, as_written, variables_in};
use crate::shared::walk::{Node, walk};

/// What a piece of code sees.
#[derive(Clone, Copy)]
pub struct VisibleNames<'a> {
    pub fields: &'a [Field],
    /// By the rule's pattern and guard.
    pub bound: &'a [Ident],
    /// Whether it is a guard or a timer, which only looks.
    pub is_read_only: bool,
}

impl VisibleNames<'_> {
    pub fn contains(&self, name: &str) -> bool {
        self.fields.iter().any(|field| field.name == name)
            || self.bound.iter().any(|bound| unraw(bound) == name)
    }
}

impl Lowering<'_> {
    pub fn hint_at_unseen_names(&mut self, code: &mut Expr, visible: VisibleNames<'_>) {
        if matches!(code, Expr::Path(word) if word.path.get_ident().is_none_or(|word| self.fix(&unraw(word), visible).is_none()))
        {
            return;
        }
        let tokens = code.to_token_stream();
        if any_name(tokens.clone(), &|name| name == "self") {
            self.hint_at_self(code, visible);
        }
        if any_name(tokens.clone(), &|name| name.contains("print") || name == "format") {
            self.hint_at_captures(code, visible);
        }
        if !any_name(tokens, &|name| self.fix(name, visible).is_some()) {
            return;
        }
        // One hint for a name is enough, and one that the code may bind gets none.
        let mut passed = may_bind(code);
        let mut probes = TokenStream::new();
        walk(Node::Expr(code), &mut |node| {
            let mut borrowed = borrowed_by(&node);
            let is_open = is_open(&node);
            let mut operands: Vec<_> = borrowed.iter_mut().map(|name| (name, false)).collect();
            if let Node::Expr(parent) = node {
                operands.extend(operands_of(parent));
            }
            for (operand, is_value) in operands {
                let Expr::Path(word) = &operand else { continue };
                let Some(name) = word.path.get_ident().cloned() else { continue };
                let fix = self.fix(&unraw(&name), visible);
                let Some(fix) = fix.filter(|_| !passed.contains(&name)) else { continue };
                if is_value {
                    *operand = by_value(&name, &fix, self.hints);
                } else {
                    probes.extend(self.hints.if_unresolved(&quote!(#name), &name, &fix));
                }
                passed.push(name);
            }
            is_open
        });
        spell_out_fields(code);
        if !probes.is_empty() {
            run_first(probes, code);
        }
    }

    /// `"{name}"` gets the argument that it stands for, since a hint cannot go inside the string.
    fn hint_at_captures(&mut self, code: &mut Expr, visible: VisibleNames<'_>) {
        let bound = may_bind(code);
        for_each_capture(code, &mut |call, name| {
            if let Some(fix) = self.fix(&unraw(&name), visible).filter(|_| !bound.contains(&name)) {
                let value = local("value");
                let hint = self.hints.if_unresolved(&quote!(*#value), &name, &fix);
                let last = call.tokens.clone().into_iter().last();
                let comma = last.filter(|last| last.to_string() != ",").map(|_| quote!(,));
                call.tokens.extend(quote!(#comma #name = *{ let #value = &#name; #hint #value }));
            }
        });
    }

    /// What to write, if the derive does not bind `name` here and the user may think that it does.
    fn fix(&self, name: &str, visible: VisibleNames<'_>) -> Option<String> {
        let owner = self.field_owners.get(name).map(|&state| &self.states[state].ident);
        let is_special = matches!(name, "ctx" | "context" | "cx" | "event" | "state");
        if !(is_special || owner.is_some())
            || visible.contains(name)
            || self.names.contains(name)
            || matches!(name, "stay" | "reject")
        {
            return None;
        }
        Some(match (name, owner, &self.options.context) {
            ("ctx", _, Some(_)) => return None,
            (_, Some(_), _) if self.is_inherited => format!("`{name}` is a field of a state, and code on the enum or on a group sees no fields; move this to the states that have it"),
            (_, Some(owner), _) => format!("`{name}` is a field of state `{owner}`, and a state sees only its own fields; write a value, bind `{name}` in the pattern, or give this state the field too"),
            ("event", ..) => "the event has no name until the pattern gives it one; write `event @ Pattern => ..`, or bind its fields".to_owned(),
            ("state", ..) => "the current state is called `self`; write `self`, or `self.kind()` for its name alone".to_owned(),
            ("ctx", ..) => "this machine has no context; add `#[machine(context = Type)]` to the enum".to_owned(),
            (_, _, Some(_)) => "the context is called `ctx`; write `ctx`".to_owned(),
            (_, _, None) => "the context is called `ctx`; write `ctx`, and add `#[machine(context = Type)]` to the enum".to_owned(),
        })
    }

    /// `self.field` compiles only if the enum has `Deref`.
    fn hint_at_self(&mut self, code: &mut Expr, visible: VisibleNames<'_>) {
        let is_only_use = variables_in(code).iter().filter(|name| *name == "self").count() == 1;
        // The hint borrows `self` as it guesses that the code does. For a name that the derive knows
        // nothing of, it is given only where no guess can get in the way of another borrow.
        let text = as_written(code);
        let is_harmless = visible.is_read_only
            || (text.matches("self").count() == 1
                && !any_name(code.to_token_stream(), &|word| {
                    matches!(word, "for" | "while" | "loop")
                }));
        walk(Node::Expr(code), &mut |node| {
            let Node::Expr(expr) = node else { return matches!(node, Node::Block(_)) };
            let (place, is_changed) = match expr {
                Expr::Assign(assignment) => (&mut *assignment.left, true),
                Expr::Binary(both) if is_assignment(both.op) => (&mut *both.left, true),
                Expr::Reference(reference) => {
                    (&mut *reference.expr, reference.mutability.is_some())
                }
                // The method may or may not take `&mut`, so another use of `self` may overlap.
                Expr::MethodCall(_) if !(is_only_use || visible.is_read_only) => return false,
                Expr::MethodCall(call) => (&mut *call.receiver, true),
                Expr::Closure(_) => return false,
                Expr::Field(_) => (&mut *expr, is_only_use),
                _ => return true,
            };
            if let Some((access, this)) = field_of_self(place)
                && let name = Field::name_of(&access.member)
                && let Some(fix) = self
                    .fix_for_field(&name, visible)
                    .or_else(|| is_harmless.then(|| self.no_such_field(&name)))
            {
                let is_mutable = is_changed && !visible.is_read_only;
                *access.base =
                    Expr::Verbatim(self.hints.through_deref(&this, &name, is_mutable, &fix));
            }
            true
        });
    }

    fn fix_for_field(&self, name: &str, visible: VisibleNames<'_>) -> Option<String> {
        if visible.fields.iter().any(|field| field.name == name) {
            return Some(format!(
                "a state's field is not reached through `self`; write `*{name}`, or `{name}` to call a method or to carry it"
            ));
        }
        match self.fix(name, VisibleNames { bound: &[], ..visible }) {
            None if name == "ctx" => {
                Some("the context is not reached through `self`; write `ctx`".to_owned())
            }
            // `state` is an ordinary name for a field.
            _ if name == "state" && self.field_owners.get(name).is_none() => None,
            fix => fix,
        }
    }

    fn no_such_field(&self, name: &str) -> String {
        if name == "state" {
            "`self` is the state itself; write `self`, or move this into the rules of the state that it asks about".to_owned()
        } else if self.options.context.is_some() {
            format!(
                "`self` is the enum, which has no fields; if `{name}` is the context's, write `ctx.{name}`"
            )
        } else {
            format!(
                "`self` is the enum, which has no fields; give the state a field `{name}`, or keep it in a context: `#[machine(context = Type)]` and `ctx.{name}`"
            )
        }
    }
}

/// The `self.field` that a place starts from, and its `self`.
fn field_of_self(place: &mut Expr) -> Option<(&mut ExprField, Ident)> {
    match place {
        Expr::Field(access) => match &*access.base {
            Expr::Path(word) if word.path.is_ident("self") => {
                let this = word.path.segments[0].ident.clone();
                Some((access, this))
            }
            _ => field_of_self(&mut access.base),
        },
        Expr::Index(syn::ExprIndex { expr, .. })
        | Expr::Paren(syn::ExprParen { expr, .. })
        | Expr::Unary(syn::ExprUnary { expr, .. }) => field_of_self(expr),
        _ => None,
    }
}
