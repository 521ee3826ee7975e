//! Whether some event of a name could be accepted, found without having such an event.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Pat;

use crate::machine::event_names::name_in;
use crate::machine::generator::Generator;
use crate::machine::model::{Action, Alternative, Origin, Rule, Values};
use crate::machine::patterns::{strip, unlinted, with_references};
use crate::machine::step::dispatch::Mode;
use crate::machine::user_code::scope::Scope;
use crate::shared::names::{local, unraw};
use crate::shared::tokens::uses;

/// Tests of whether an alternative matches the events in question.
struct Reach {
    all: TokenStream,
    any: TokenStream,
}

impl Generator<'_> {
    pub fn outlook(&self) -> TokenStream {
        let deferral = local("deferral");
        let search = self.verdict_by_match(Mode::Outlook);
        quote!(let mut #deferral = __rt::Verdict::Defers; #search)
    }

    fn reach(&self, alternative: &Alternative) -> Reach {
        let [name, question, value] = ["name", "question", "value"].map(local);
        let events = &self.machine.events;
        let column = name_in(events, alternative).and_then(|own| self.names.index_of(&own));
        let named = column.map_or(quote!(true), |column| quote!(#name.column == #column));
        let matches_all = match &alternative.values {
            Values::Variant { fields, .. } => {
                fields.is_empty() && column.is_some() && alternative.event.is_none()
            }
            values => *values == Values::Any,
        };
        let all = if matches_all { named.clone() } else { quote!(false) };
        if events.path.is_none() || alternative.is_wildcard() {
            return Reach { all, any: named };
        }
        // A path may be a constant that equals a part of any other event.
        let is_open = events.origin == Origin::UserType || alternative.event.is_none();
        let constant =
            Some(&alternative.pattern).filter(|own| is_open && matches!(own, Pat::Path(_)));
        let any =
            match constant.and_then(|constant| self.event_from(&unlinted(constant.clone(), &[]))) {
                Some(constant) => quote!(__rt::Question::is_about(#question, #constant)),
                None => named,
            };
        if !is_open {
            return Reach { all, any };
        }
        let pattern = with_references(alternative, strip(&alternative.pattern, &|_| false));
        let exact = |otherwise| quote!(match #question.value { __rt::Some(#value) => __rt::matches!(*#value, #pattern), __rt::None => #otherwise });
        Reach { all: exact(all), any: exact(any) }
    }

    /// A rule that accepts decides if it may apply, and one that does not only if it surely does.
    pub fn foreseeing_arms(&self, rule: &Rule, scope: Scope<'_>) -> TokenStream {
        let [question, deferral] = ["question", "deferral"].map(local);
        let reaches = rule.alternatives.iter().map(|alternative| self.reach(alternative));
        let (all, any): (Vec<_>, Vec<_>) = reaches.map(|reach| (reach.all, reach.any)).unzip();
        let all = quote!((false #(|| #all)*));
        let any = quote!((false #(|| #any)*));
        let uses_data = rule.guard.as_ref().is_some_and(|guard| {
            rule.variables.iter().any(|variable| uses(&guard.condition, &unraw(variable)))
        });
        let arm = |test: &TokenStream, verdict: TokenStream| {
            let leave = quote!(return #verdict);
            match self.leaving_guard(rule, scope, &[], &leave) {
                None => quote!(_ if #test => #leave,),
                Some(_) if uses_data => TokenStream::new(),
                Some(guard) => quote!(_ if #test && #question.runs_guards && #guard => {}),
            }
        };
        let unknown = if uses_data { quote!(true) } else { quote!(!#question.runs_guards) };
        match rule.action {
            Action::Run(_) | Action::Consume { .. } => {
                let accepts = quote!(__rt::Verdict::Accepts);
                let maybe =
                    rule.guard.as_ref().map(|_| quote!(_ if #any && #unknown => return #accepts,));
                let surely = arm(&any, accepts);
                quote!(#maybe #surely)
            }
            Action::Defer => arm(&all, quote!(#deferral)),
            // What this may refuse goes on to a parent's rules, even if a later rule defers the rest.
            Action::Reject(_) => {
                let surely = arm(&all, quote!(__rt::Verdict::Refuses));
                let maybe = quote!(#any && (#unknown || !#all) && { #deferral = __rt::Verdict::Refuses; false });
                quote!(#surely _ if #maybe => {})
            }
        }
    }
}
