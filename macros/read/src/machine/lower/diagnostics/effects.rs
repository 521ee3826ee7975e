//! Hooks and timers that are written as something else.

use quote::quote;
use syn::{Expr, Lit, Stmt};

use super::code::{by_value, run_first};
use crate::machine::lower::body::head_of;
use crate::machine::lower::context::Lowering;
use crate::machine::model::{Field, Origin, Tail, for_each_tail};
use crate::shared::names::{is_camel_case, nearest, unraw};
use crate::shared::tokens::variables_in;
use crate::shared::walk::peel_expr;

impl Lowering<'_> {
    pub fn check_hook(&mut self, hook: &mut Expr, fields: &[Field]) {
        match peel_expr(hook) {
            Expr::Closure(_) | Expr::Path(_) => {
                self.errors.on(&hook, "a hook is an expression to run, not a function; write a call such as `log(ctx)`, or a block");
            }
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
                let message = "a hook is an expression to run, and a string does nothing; write a call without quotes";
                self.errors.warn(text.span(), message);
            }
            Expr::Block(block) => {
                if let Some(Stmt::Expr(last @ Expr::Path(word), None)) = block.block.stmts.last()
                    && let Some(name) = word.path.get_ident()
                    && self.is_ending(last)
                    && fields.iter().all(|field| *name != field.name)
                    && variables_in(block).iter().filter(|own| *own == name).count() == 1
                {
                    let message = format!(
                        "a hook runs when the state is already chosen, and has no ending; remove `{name}`"
                    );
                    run_first(self.hints.if_unresolved(&quote!(#name), name, &message), hook);
                }
            }
            _ => {}
        }
    }

    /// A branch of `event` that ends as a rule does may yet name an item of the user's.
    pub fn hint_at_timer_body(&mut self, event: &mut Expr, key: &str) {
        let message = format!(
            "here a timer sends an event, and this ends as a rule does; write it among the rules: `#[on({key}(..) => ..)]`"
        );
        for_each_tail(event, &mut |tail| {
            if let Tail::Ending(ending, _) = tail
                && let Expr::Path(word) = &*ending
                && let Some(name) = word.path.get_ident().cloned()
                && self.is_ending(ending)
                && !self.is_event(ending)
            {
                *ending = by_value(&name, &message, self.hints);
            }
        });
    }

    /// `event` names no variant of the event type, and may yet be any expression of that type.
    pub fn check_timer_event(&mut self, event: &mut Expr, fields: &[Field]) {
        let typed = match (head_of(&mut event.clone()), &*event) {
            (Some(path), _) => path.segments.last().map(|last| unraw(&last.ident)),
            (None, Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. })) => Some(text.value()),
            _ => None,
        };
        let names: Vec<_> = self.events.list.iter().map(|event| &*event.name).collect();
        let Some(meant) = typed.and_then(|typed| nearest(&typed, &names)) else { return };
        let message = format!("a timer names its event as a rule does; write `{}`", names[meant]);
        let generated = self.events.generated.as_ref();
        if matches!(event, Expr::Lit(_)) && self.events.origin != Origin::UserType {
            self.errors.on(event, message);
        } else if let Expr::Path(word) = event
            && let Some(name) = word.path.get_ident().cloned()
        {
            if fields.iter().all(|field| field.name != unraw(&name)) {
                *event = by_value(&name, &message, self.hints);
            }
        } else if let Some(path) = head_of(event)
            && generated.is_some_and(|events| events.item.generics.params.is_empty())
            && let [owner, name] = &variables_in(path)[..]
            && name == names[meant]
            && is_camel_case(&unraw(owner))
            && owner != "Self"
        {
            self.hints.if_no_such_type(owner, &message);
            *path = self.hints.by_alias(path.clone()).unwrap_or_else(|| path.clone());
        }
    }
}
