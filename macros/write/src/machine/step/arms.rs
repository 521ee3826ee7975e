//! One rule as an arm of a `match`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{BinOp, Expr, Ident};

use super::body::Finish;
use crate::machine::generator::Generator;
use crate::machine::model::{Action, Rule, State, bindings};
use crate::machine::patterns::{has_unknown_name, strip, unlinted};
use crate::machine::user_code::scope::{Access, Scope};
use crate::shared::fragments::tail;
use crate::shared::tokens::uses;

impl Generator<'_> {
    /// `pattern if guard => { body; finish }`. `state` is `None` for an inherited rule.
    pub fn running_arm(
        &self,
        rule: &Rule,
        state: Option<&State>,
        scope: Scope<'_>,
        finish: Finish<'_>,
    ) -> TokenStream {
        let pattern = unlinted(rule.pattern.clone(), &rule.variables);
        let guard = self.guard(rule, scope, &[]).into_iter();
        let hidden = Rule::bound(&rule.variables, rule.guard.as_ref());
        let scope = Scope { hidden: &hidden, ..scope };
        let body = self.action(&rule.action, state, scope, finish);
        quote!(#pattern #(if #guard)* => { #body })
    }

    pub fn action(
        &self,
        action: &Action,
        state: Option<&State>,
        scope: Scope<'_>,
        finish: Finish<'_>,
    ) -> TokenStream {
        match action {
            Action::Reject(_) | Action::Defer => TokenStream::new(),
            Action::Run(body) => self.run(body, state, scope, finish),
            Action::Consume { body, fallback } => {
                self.consume((body, fallback), state, scope, finish)
            }
        }
    }

    /// An arm that only leaves, by `verdict`, and must not move anything out of the event.
    ///
    /// So its pattern binds only what the guard uses, and it leaves from inside the guard, before
    /// those bindings would take their values: `Pay(cents) if cents > 0 && return true => {}`.
    /// `note` goes before a guard, and ends in `&&`.
    pub fn deciding_arm(
        &self,
        rule: &Rule,
        scope: Scope<'_>,
        note: Option<&TokenStream>,
        verdict: &TokenStream,
    ) -> TokenStream {
        let is_used =
            |name: &str| rule.guard.as_ref().is_some_and(|guard| uses(&guard.condition, name));
        let mut kept = strip(&rule.pattern, &is_used);
        let guard = self.leaving_guard(rule, scope, &bindings(&mut kept), verdict);
        let may_move = has_unknown_name(&mut kept);
        let pattern = unlinted(kept, &rule.variables);
        match guard {
            Some(guard) => quote!(#pattern if #note #guard => {}),
            None if may_move => quote!(#pattern if true && #verdict => {}),
            None => quote!(#pattern => #verdict,),
        }
    }

    /// The rule's guard, going on to `verdict` if it holds.
    pub fn leaving_guard(
        &self,
        rule: &Rule,
        scope: Scope<'_>,
        maybe_unused: &[Ident],
        verdict: &TokenStream,
    ) -> Option<TokenStream> {
        let condition = self.guard(rule, scope, maybe_unused)?;
        // What the guard binds for the body would be unused in this copy.
        let bound = rule.guard.as_ref()?.locals.sure.iter();
        let bound = bound.filter(|name| !name.to_string().starts_with(char::is_uppercase));
        Some(quote!(#condition #(&& let _ = &#bound)* && #verdict))
    }

    /// A guard sees shared references in both functions, so a mistake in it is the same error twice.
    fn guard(&self, rule: &Rule, scope: Scope<'_>, maybe_unused: &[Ident]) -> Option<TokenStream> {
        let condition = &rule.guard.as_ref()?.condition;
        let scope = Scope { hidden: &rule.variables, ..scope };
        if has_let(condition) {
            return Some(self.chain(condition, scope, maybe_unused));
        }
        let condition = tail(condition);
        Some(self.with_names(
            &quote!(#(let _ = &#maybe_unused;)* #condition),
            scope,
            Access::Shared,
        ))
    }

    /// A block would end the scope of what the guard binds, so the names join its chain:
    /// `let n = &*field && let _ = &n && let Some(m) = n.checked_add(1)`.
    fn chain(&self, condition: &Expr, scope: Scope<'_>, maybe_unused: &[Ident]) -> TokenStream {
        let mut condition = condition.to_token_stream();
        let mut links = Vec::from_iter(scope.reborrow(Access::Shared));
        for (name, value) in self.bindings(&mut condition, scope, Access::Shared) {
            links.extend([quote!(let #name = #value), quote!(let _ = &#name)]);
        }
        links.extend(maybe_unused.iter().map(|name| quote!(let _ = &#name)));
        quote!(#(#links &&)* #condition)
    }
}

fn has_let(condition: &Expr) -> bool {
    match condition {
        Expr::Let(_) => true,
        Expr::Binary(chain) => {
            matches!(chain.op, BinOp::And(_)) && (has_let(&chain.left) || has_let(&chain.right))
        }
        _ => false,
    }
}
