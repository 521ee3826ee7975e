//! The `match` that finds the rule for an event, for `step` and for each function that only looks.
//!
//! An arm that accepts returns. Any other event falls out of its `match` unmoved, and goes on to the
//! groups' rules and the enum's, each of which is written once.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lifetime;
use syn::spanned::Spanned;

use crate::machine::generator::Generator;
use crate::machine::model::{Action, Rules, State};
use crate::machine::timers::slots::Region;
use crate::machine::types::Types;
use crate::machine::user_code::scope::{Scope, state_pattern};
use crate::shared::names::local;
use crate::shared::spans::{macro_span, relocate};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Step,
    Verdict,
    /// As `Verdict`, and notes the causes of a refusal.
    Inquiry,
    /// As `Verdict`, for a variant and not a value.
    Outlook,
}

fn refusal() -> Lifetime {
    Lifetime::new("'__refused", Span::mixed_site())
}

fn deferral() -> Lifetime {
    Lifetime::new("'__deferred", Span::mixed_site())
}

impl Generator<'_> {
    /// The table, if there is one, and the private functions.
    pub fn behaviour(&self) -> (Option<TokenStream>, TokenStream) {
        let (table, step, verdict) = match self.table() {
            Some(table) => (Some(table.item), table.step, table.verdict),
            None if self.is_in_editor => {
                (None, self.step_by_match(), quote!(__rt::Verdict::Refuses))
            }
            None => (None, self.step_by_match(), self.verdict_by_match(Mode::Verdict)),
        };
        let Types { generics, clause, event_type, context, event, ctx, .. } = &self.types;
        let step = self.step_functions(&step);
        let reasons = self.unused_reasons();
        let hooks = self.hook_functions();
        let functions = quote! {
            #step

            #[inline]
            fn __enumaton_verdict #generics(&self, #event: &#event_type, #ctx: &#context) -> __rt::Verdict #clause {
                #reasons
                #verdict
            }

            #hooks
        };
        (table, functions)
    }

    fn step_by_match(&self) -> TokenStream {
        let search = self.search(Mode::Step);
        let event = &self.types.event;
        let rebind = self.effects.has_children.then(|| quote!(let mut #event = #event;));
        let hook = self.event_hook();
        if !self.effects.may_defer {
            return quote!(#hook #rebind #search __rt::Ok(__rt::Outcome::Refused(#event)));
        }
        let deferral = deferral();
        quote! {
            #hook
            #rebind
            #deferral: {
                #search
                return __rt::Ok(__rt::Outcome::Refused(#event));
            }
            __rt::Ok(__rt::Outcome::Deferred(#event))
        }
    }

    pub fn verdict_by_match(&self, mode: Mode) -> TokenStream {
        let search = self.search(mode);
        quote!(#search __rt::Verdict::Refuses)
    }

    /// A statement that returns if the event is accepted.
    fn search(&self, mode: Mode) -> TokenStream {
        let machine = self.machine;
        let refusal = refusal();
        let states = machine.states.iter().map(|state| {
            let pattern = state_pattern(state);
            let children = self.offer_to_children(state, mode);
            let rules = self.rules(&state.rules, Some(state), mode);
            let inherits_nothing = state.is_terminal().then(|| quote!(break #refusal;));
            let lints = &state.allowed_lints;
            quote!(#lints #pattern => { #children #rules #inherits_nothing })
        });
        let groups = machine.groups_outside_in().into_iter().rev();
        let groups = groups.filter(|group| !group.rules.list.is_empty()).map(|group| {
            let is_member = self.is_one_of(&group.states);
            let rules = self.rules(&group.rules, None, mode);
            quote!(if #is_member { #rules })
        });
        let shared = self.rules(&machine.rules, None, mode);
        // The closing arm keeps what follows from counting as unreachable where all are terminal.
        quote! {
            #refusal: {
                match self {
                    #(#states)*
                    _ => {}
                }
                #(#groups)*
                #shared
            }
        }
    }

    fn offer_to_children(&self, state: &State, mode: Mode) -> TokenStream {
        let regions = self.regions(state);
        let Types { event, ctx, .. } = &self.types;
        if mode == Mode::Step {
            return self.step_children(state, &regions);
        }
        let [name, question, inquiry] = ["name", "question", "inquiry"].map(local);
        let verdicts = regions.iter().zip(state.children()).map(|(region, (_, declared))| {
            let Region { child, field, .. } = region;
            let explained = self.explained_child(&declared.ty);
            match mode {
                Mode::Step | Mode::Verdict => quote!(#child::child_verdict(#field, #event, #ctx)),
                Mode::Inquiry => {
                    quote!(#explained::inquire(#field, #event, #ctx, __rt::Inquiry::asks_a_child(#inquiry)))
                }
                Mode::Outlook => {
                    quote!(#explained::outlook(#field, __rt::Name::for_child(#name, #explained::CATALOG), #question, #ctx))
                }
            }
        });
        let Some(verdict) = verdicts.reduce(|first, next| quote!(#first.beside(|| #next))) else {
            return TokenStream::new();
        };
        let answer = local("verdict");
        quote! {
            let #answer = #verdict;
            if #answer != __rt::Verdict::Refuses { return #answer; }
        }
    }

    fn step_children(&self, state: &State, regions: &[Region]) -> TokenStream {
        let output = local("output");
        let event = &self.types.event;
        let steps = |event: TokenStream| {
            regions.iter().map(move |region| self.within(region, "take_step", quote!(#event,)))
        };
        let deferral = deferral();
        let Some((_, second)) = state.children().nth(1) else {
            let step = steps(quote!(#event));
            return quote! {#(
                match #step? {
                    __rt::Outcome::Accepted(#output) => return __rt::Ok(__rt::Outcome::Accepted(#output)),
                    __rt::Outcome::Deferred(#output) => { #event = #output; break #deferral; }
                    __rt::Outcome::Refused(#output) => #event = #output,
                }
            )*};
        };
        let span = second.ty.span();
        let event_type = relocate(&self.types.event_type, span);
        let steps = steps(
            quote_spanned!(macro_span(span)=> <#event_type as __rt::Broadcast>::copy_for_a_region(&#event)),
        );
        let verdict = local("verdict");
        quote! {
            let mut #verdict = __rt::Verdict::Refuses;
            #(#verdict = #verdict.with(#steps?.verdict());)*
            match #verdict {
                __rt::Verdict::Accepts => return __rt::Ok(__rt::Outcome::Accepted(())),
                __rt::Verdict::Defers => break #deferral,
                __rt::Verdict::Refuses => {}
            }
        }
    }

    /// What follows a body's ending.
    pub fn accept(&self, output: &TokenStream, has_moved: bool) -> TokenStream {
        let after = has_moved.then(|| self.after_transition());
        quote!(#after return __rt::Ok(__rt::Outcome::Accepted(#output));)
    }

    fn rules(&self, rules: &Rules, state: Option<&State>, mode: Mode) -> TokenStream {
        if rules.list.is_empty() {
            return TokenStream::new();
        }
        let event = &self.types.event;
        let refusal = refusal();
        let deferral = deferral();
        let scrutinee = match mode {
            Mode::Step => quote!(#event),
            Mode::Verdict | Mode::Inquiry => quote!(*#event),
            Mode::Outlook => quote!(()),
        };
        let scope = Scope::of_rules(&rules.list, state);
        let finish = |output: &TokenStream, has_moved| self.accept(output, has_moved);
        let leave = |rule, verdict| self.deciding_arm(rule, scope, None, &verdict);
        let arms = rules.list.iter().map(|rule| match (&rule.action, mode) {
            (_, Mode::Inquiry) => self.inquiring_arm(rule, scope),
            (_, Mode::Outlook) => self.foreseeing_arms(rule, scope),
            (Action::Defer, Mode::Verdict) => leave(rule, quote!(return __rt::Verdict::Defers)),
            (Action::Defer, Mode::Step) => leave(rule, quote!(break #deferral)),
            (Action::Reject(_), _) => leave(rule, quote!(break #refusal)),
            (_, Mode::Verdict) => leave(rule, quote!(return __rt::Verdict::Accepts)),
            (_, Mode::Step) => self.running_arm(rule, state, scope, &finish),
        });
        // As a statement of its own, clippy would object to the guards that leave it.
        quote!({ match #scrutinee { #(#arms)* _ => {} } })
    }
}
