//! `#[machine(explain)]`: the methods, and the impl that answers them and a parent's.

mod names;
mod outlook;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Type};

use crate::machine::generator::Generator;
use crate::machine::items::methods::parameter;
use crate::machine::model::{Action, Origin, Rule, Rules};
use crate::machine::step::dispatch::Mode;
use crate::machine::types::{Types, impl_head};
use crate::machine::user_code::scope::{Access, Scope};
use crate::shared::fragments::optional;
use crate::shared::generics::{distinct, is_generic, where_clause};
use crate::shared::names::local;
use crate::shared::spans::macro_span;
use crate::shared::walk::peel_references;

impl Generator<'_> {
    pub fn explaining_methods(&self) -> Option<TokenStream> {
        let Types { generics, outlives, event_type, context, .. } = &self.types;
        let vis = &self.machine.vis;
        let event = parameter("event");
        self.machine.explains.then(|| {
            let (shared, ctx) = self.context_parameter(Access::Shared);
            let bounds = self.explaining_bounds();
            let clause = where_clause(&bounds);
            let eventless = where_clause(&[&bounds[..], outlives].concat());
            let spelling = self.spelling();
            let value = self.behind_references(&quote!(*#event));
            quote! {
                /// The names of the events that could be accepted now, in source order. Runs guards and
                /// nothing else, and takes one that uses the event's data as possibly true.
                #vis fn allowed_events #generics(&self, #shared) -> impl __rt::Iterator<Item = &'static __rt::str> #eventless {
                    __rt::allowed_events::<Self, #event_type, #context>(self, #ctx)
                }

                /// Why the current state would not accept `event`, or `None` if it would. Runs guards and
                /// nothing else.
                #[must_use]
                #vis fn why_not #generics(&self, #event: &#event_type, #shared) -> __rt::Option<__rt::Refusal> #clause {
                    use __rt::Unspelt as _;
                    __rt::why_not::<Self, #event_type, #context>(self, #event, #spelling::OF_VALUE(&#value), #ctx)
                }
            }
        })
    }

    pub fn explained_impl(&self) -> Option<TokenStream> {
        let machine = self.machine;
        let Types { event_type, context, event, ctx, .. } = &self.types;
        if !machine.explains {
            return None;
        }
        let mut parameters = machine.signature.generics();
        parameters.push(syn::parse_quote!(const __ID: __rt::usize));
        let head = impl_head(machine).build(
            &parameters,
            Some(&quote!(__rt::Explained<#event_type, #context, __ID>)),
            &self.explaining_bounds(),
        );
        let ([has_name, value_of], outlook, inquire) = if self.is_in_editor {
            (
                [quote!(false), quote!(__rt::None)],
                quote!(__rt::unreachable!()),
                quote!(__rt::unreachable!()),
            )
        } else {
            (self.naming_functions(), self.outlook(), self.verdict_by_match(Mode::Inquiry))
        };
        let catalog = self.catalog();
        let [name, question, inquiry] = ["name", "question", "inquiry"].map(local);
        Some(quote! {
            #[automatically_derived]
            #head {
                const CATALOG: &'static __rt::Catalog = #catalog;

                fn has_name(#event: &#event_type, #name: __rt::Name) -> __rt::bool { #has_name }

                fn value_of<'__value>(#name: __rt::Name) -> __rt::Option<&'__value #event_type> { #value_of }

                fn outlook(&self, #name: __rt::Name, #question: &__rt::Question<'_, #event_type>, #ctx: &#context) -> __rt::Verdict { #outlook }

                fn inquire(&self, #event: &#event_type, #ctx: &#context, #inquiry: &mut __rt::Inquiry) -> __rt::Verdict { #inquire }
            }
        })
    }

    /// An arm that leaves as `verdict`'s does, and takes notes on the way.
    pub fn inquiring_arm(&self, rule: &Rule, scope: Scope<'_>) -> TokenStream {
        let inquiry = local("inquiry");
        let guard = rule.guard.as_ref().map(|guard| &guard.text);
        let (note, verdict) = match &rule.action {
            Action::Reject(reason) => {
                let reason = optional(reason.as_deref().map(constant));
                let guard = optional(guard);
                (None, quote!(__rt::Inquiry::rejects(#inquiry, #reason, #guard)))
            }
            Action::Defer => (None, quote!(__rt::Verdict::Defers)),
            _ => (
                guard.map(|guard| quote!(__rt::Inquiry::tries(#inquiry, #guard) &&)),
                quote!(__rt::Verdict::Accepts),
            ),
        };
        self.deciding_arm(rule, scope, note.as_ref(), &quote!(return #verdict))
    }

    /// Statements by which rustc checks a reason without `explain`, and counts its constant as used.
    pub fn unused_reasons(&self) -> TokenStream {
        let machine = self.machine;
        if self.is_in_editor || machine.explains {
            return TokenStream::new();
        }
        let mut uses = TokenStream::new();
        let mut add = |rules: &Rules, lints: Option<&TokenStream>| {
            for rule in &rules.list {
                if let Action::Reject(Some(reason)) = &rule.action {
                    let reason = constant(reason);
                    uses.extend(quote!(#lints let _ = #reason;));
                }
            }
        };
        for rules in machine.inherited_rules() {
            add(rules, None);
        }
        for state in &machine.states {
            add(&state.rules, Some(&state.allowed_lints));
        }
        uses
    }

    /// The prefix of a call to a nested machine.
    pub fn explained_child(&self, ty: &Type) -> TokenStream {
        let name = self.explained_at(ty);
        let checked = self.types.checked(ty);
        quote_spanned!(macro_span(ty.span())=> <#checked as #name>)
    }

    fn explained_at(&self, child: &Type) -> TokenStream {
        let bound_id = self.types.bound_id(child);
        let Types { event_type, context, .. } = &self.types;
        quote!(__rt::Explained<#event_type, #context, #bound_id>)
    }

    pub fn explained_children(&self) -> Vec<TokenStream> {
        distinct(self.machine.children().iter().map(|ty| self.explained_child(ty)))
    }

    fn explaining_bounds(&self) -> Vec<TokenStream> {
        let mut bounds = self.types.bounds.clone();
        for ty in self.machine.children() {
            if is_generic(ty, &self.machine.generics) {
                let name = self.explained_at(ty);
                bounds.push(quote!(#ty: #name));
            }
        }
        distinct(bounds)
    }

    fn catalog(&self) -> TokenStream {
        let machine = self.machine;
        let events = self.names.values.iter().map(|name| &name.text);
        let rules = machine.every_rule();
        let accepting = rules.filter(|rule| rule.action.body().is_some());
        let guards = accepting.filter_map(|rule| rule.guard.as_ref().map(|guard| &guard.text));
        let is_complete = machine.events.origin != Origin::UserType;
        let spelling = self.spelling();
        let children = self.explained_children();
        quote! {{
            use __rt::Unspelt as _;
            &__rt::Catalog {
                events: &[#(#events),*],
                is_complete: #is_complete,
                spelling: #spelling::OF_VARIANTS,
                guards: &[#(#guards),*],
                children: &[#(#children::CATALOG),*],
            }
        }}
    }

    fn spelling(&self) -> TokenStream {
        let (ty, _) = peel_references(&self.machine.signature.event);
        quote!(<__rt::Spelling<#ty>>)
    }
}

fn constant(reason: &Expr) -> TokenStream {
    let name = local("reason");
    quote!(const { let #name: &'static __rt::str = #reason; #name })
}
