//! Has rustc check what the derive cannot: that a state's patterns cover a type that only rustc
//! knows, and that none of them is covered by several others together.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Pat;

use crate::machine::analysis::Decision;
use crate::machine::generator::Generator;
use crate::machine::model::{Action, Alternative, Origin, Rule, State};
use crate::machine::patterns::{linted, strip, unlinted_throughout};
use crate::machine::types::Types;
use crate::shared::spans::macro_span;

impl Generator<'_> {
    /// Each state gets a function of its own, since a type error hides the rest of its function's.
    pub fn exhaustiveness_checks(&self, reports_dead_rules: bool) -> TokenStream {
        let Types { generics, event_type, .. } = &self.types;
        let states = self.machine.states.iter().zip(&self.analysis.decisions).enumerate();
        let checks = states.filter_map(|(index, (state, decision))| {
            let name = format_ident!("__enumaton_check{index}");
            let check = self.check(state, decision, reports_dead_rules)?;
            let lints = &state.allowed_lints;
            Some(quote! {
                #lints
                #[deny(unreachable_patterns)]
                fn #name #generics(__event: #event_type) { #check }
            })
        });
        quote!(#(#checks)*)
    }

    fn check(
        &self,
        state: &State,
        decision: &Decision<'_>,
        reports_dead_rules: bool,
    ) -> Option<TokenStream> {
        let machine = self.machine;
        let looks_inside = state.rules.alternatives().any(Alternative::tests_data);
        let needs_cover = !state.refuses_the_rest() && !decision.is_surely_exhaustive;
        let is_reported = decision.live.is_empty()
            || (machine.events.origin != Origin::UserType && !decision.undecided.is_empty());
        if !(needs_cover || looks_inside)
            || is_reported
            || !machine.knows_rules_of(state)
            || machine.alternatives_of(state).any(|alternative| alternative.is_guess)
        {
            return None;
        }
        let arms = machine.every_rule_of(state).enumerate().map(|(position, rule)| {
            // The derive has reported the dead rules that it can see, and lets a closing `_` be.
            let is_linted = position < state.rules.list.len()
                && looks_inside
                && reports_dead_rules
                && !is_rest_refused(rule);
            let pattern = strip(&rule.pattern, &|_| false);
            let pattern: Pat =
                if is_linted { linted(pattern) } else { unlinted_throughout(pattern) };
            let guard = rule.guard.as_ref().map(|_| quote!(if false));
            quote!(#pattern #guard => {})
        });
        let rest = state.refuses_the_rest().then(|| quote!(_ => {}));
        // rustc would offer a new arm in the middle of the attribute, unless the last two differ in hygiene.
        let closing = [Span::call_site(), Span::mixed_site()]
            .map(|span| quote_spanned!(span=> _ if false => {}));
        let span = macro_span(state.ident.span());
        Some(quote_spanned!(span=> match __event { #(#arms)* #rest #(#closing)* }))
    }
}

fn is_rest_refused(rule: &Rule) -> bool {
    matches!(rule.action, Action::Reject(_))
        && rule.alternatives.iter().all(|alternative| alternative.is_wildcard())
}
