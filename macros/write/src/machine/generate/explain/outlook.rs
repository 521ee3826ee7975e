//! Whether some event of a variant could be accepted, found without having such an event.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{Pat, Type};

use super::super::Generator;
use super::super::columns::without_references;
use super::super::dispatch::Mode;
use super::super::scope::Scope;
use crate::machine::model::{Action, Alternative, Origin, Rule, Shape};
use crate::shared::names::{local, unraw};
use crate::shared::spans::{quiet, quiet_tokens};
use crate::shared::tokens::uses;
use crate::shared::walk::peel_type;

impl Generator<'_> {
    pub(super) fn outlook(&self) -> TokenStream {
        let (question, ctx) = (local("question"), &self.types.ctx);
        let (columns, values): (Vec<_>, Vec<_>) = self.events_without_data().into_iter().unzip();
        let (finder, search) = (self.column_finder(), self.verdict_by_match(Mode::Outlook));
        quote! {
            #finder
            match #question.column {
                #(#columns if #question.runs_guards => return Self::__enumaton_verdict(self, #values, #ctx),)*
                _ => {}
            }
            #search
        }
    }

    /// The column of each, and a reference to it. These get an exact answer.
    fn events_without_data(&self) -> Vec<(Literal, TokenStream)> {
        let (events, mut ty) = (&self.machine.events, &self.machine.signature.event);
        let mut references = quote!(&);
        while let Type::Reference(reference) = peel_type(ty) {
            if reference.mutability.is_some() {
                return Vec::new();
            }
            (ty, references) = (&reference.elem, quote!(#references &));
        }
        let values =
            self.whole_patterns().into_iter().enumerate().filter_map(|(column, pattern)| {
                let value = match (&events.generated, pattern) {
                    (None, name @ Pat::Path(_)) => quote!(#name),
                    (Some(own), _) if own.item.variants.get(column)?.fields.is_empty() => {
                        let ident = quiet(&events.list[column].ident);
                        quote!(__Event::#ident {})
                    }
                    _ => return None,
                };
                Some((Literal::usize_unsuffixed(column), quote!(const { #references #value })))
            });
        values.collect()
    }

    /// A path in a pattern may be a constant that equals a part of any other event.
    fn may_be_constant<'a>(&self, alternative: &'a Alternative) -> Option<&'a Pat> {
        let events = &self.machine.events;
        let is_open = events.origin == Origin::Users || alternative.event.is_none();
        matches!(alternative.pattern, Pat::Path(_) if is_open).then_some(&alternative.pattern)
    }

    /// A closure that tells whether a value belongs to the variant in question.
    fn column_finder(&self) -> Option<TokenStream> {
        let machine = self.machine;
        machine.all_alternatives().find_map(|alternative| self.may_be_constant(alternative))?;
        let ([question, is_asked, value], (ty, _)) = (
            ["question", "is_asked", "value"].map(local),
            without_references(&machine.signature.event),
        );
        let (patterns, columns) = (self.whole_patterns(), (0..).map(Literal::usize_unsuffixed));
        let arms = columns
            .zip(&patterns)
            .map(|(column, pattern)| quote!(#column => __rt::matches!(*#value, #pattern),));
        Some(quote! {
            let #is_asked = |#value: &#ty| match #question.column { #(#arms)* _ => false };
        })
    }

    /// A test of whether the alternative matches all of the variant in question, if it ever does, and
    /// one of whether it may match any of it.
    fn reach(&self, alternative: &Alternative) -> (Option<TokenStream>, TokenStream) {
        let [question, is_asked] = ["question", "is_asked"].map(local);
        let named = match alternative.event {
            Some(column) => quote!(#question.column == #column),
            None => quote!(true),
        };
        let part = match self.may_be_constant(alternative) {
            Some(constant) if alternative.event.is_some() => {
                quote!(#is_asked(const { &#constant }))
            }
            Some(constant) => {
                let constant = quiet_tokens(constant);
                quote!(#is_asked(const { &#constant }))
            }
            None => named.clone(),
        };
        ((alternative.shape == Shape::Any).then_some(named), part)
    }

    /// A rule that accepts decides if it may apply, and one that does not only if it surely does.
    pub(in super::super) fn foreseeing_arms(&self, rule: &Rule, scope: Scope<'_>) -> TokenStream {
        let question = local("question");
        let (wholes, parts): (Vec<_>, Vec<_>) =
            rule.alternatives.iter().map(|alternative| self.reach(alternative)).unzip();
        let uses_data = rule.guard.as_ref().is_some_and(|guard| {
            rule.variables.iter().any(|variable| uses(&guard.condition, &unraw(variable)))
        });
        let (verdict, tests) = match rule.action {
            Action::Run(_) | Action::Consume { .. } => (quote!(Accepts), parts),
            _ if uses_data => return TokenStream::new(),
            Action::Reject(_) => (quote!(Refuses), wholes.into_iter().flatten().collect()),
            Action::Defer => (quote!(Defers), wholes.into_iter().flatten().collect()),
        };
        if tests.is_empty() {
            return TokenStream::new();
        }
        let (applies, leave) =
            (quote!((false #(|| #tests)*)), quote!(return __rt::Verdict::#verdict));
        let Some(guard) = self.leaving_guard(rule, scope, &[], &leave).filter(|_| !uses_data)
        else {
            return quote!(_ if #applies => #leave,);
        };
        let unasked = (rule.action.bodies().next())
            .map(|_| quote!(_ if #applies && !#question.runs_guards => #leave,));
        quote!(#unasked _ if #applies && #question.runs_guards && #guard => {})
    }
}
