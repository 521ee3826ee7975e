//! A step, and what follows it without an event: `done`, and the `then` rules.
//!
//! A state's nested machines go first, then its `done`, then its own rules. An error does not end
//! that: each state that is entered has its rules tried, and the first error is the step's.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

use crate::machine::generator::Generator;
use crate::machine::types::Types;
use crate::machine::user_code::scope::Scope;
use crate::shared::names::local;
use crate::shared::spans::macro_ident;

impl Generator<'_> {
    /// `dispatch` is the code that finds and runs the rule for an event.
    pub fn step_functions(&self, dispatch: &TokenStream) -> TokenStream {
        let Types { turbofish, asyncness, wait, generics, eventless, event, ctx, listener, .. } =
            &self.types;
        let Types { event_type, context, failure, step_result, .. } = &self.types;
        let function = |name, first: TokenStream, result: &TokenStream, body: &TokenStream| {
            quote! {
                #[inline]
                #asyncness fn #name #generics(&mut self, #first #ctx: &mut #context, #listener: &mut impl __rt::Listener) -> #result #eventless {
                    #body
                }
            }
        };
        let ([result, later, moved, has_failed], fallible) = (
            ["result", "later", "moved", "has_failed"].map(local),
            quote!(__rt::Result<(), #failure>),
        );
        let moved_parameter = quote!(#moved: &mut __rt::bool,);
        let (place, has_follow_ups) = (local("follow_up"), self.effects.has_follow_ups);
        let place_parameter =
            has_follow_ups.then(|| quote!(#place: &mut __rt::Option<#event_type>,));
        let place = has_follow_ups.then(|| quote!(#place,));
        // A function that runs a rule, and then whatever follows it.
        let step = |name: &str, cause: &Ident, ty: TokenStream, rule: &TokenStream| {
            let outer =
                format_ident!("__enumaton_{name}{}", if has_follow_ups { "_once" } else { "" });
            let (inner, first) =
                (format_ident!("__enumaton_{name}_rule"), quote!(#cause: #ty, #place_parameter));
            if !self.goes_on() {
                return function(quote!(#outer), first, step_result, rule);
            }
            let settled = quote! {
                let mut #moved = false;
                let #result = Self::#inner #turbofish(self, #cause, #place &mut #moved, #ctx, #listener) #wait;
                if let __rt::Ok(__rt::Outcome::Refused(_) | __rt::Outcome::Deferred(_)) = #result {
                    return #result;
                }
                let #has_failed = __rt::Result::is_err(&#result);
                let #later = Self::__enumaton_go_on #turbofish(self, #has_failed, #moved || !#has_failed, #ctx, #listener) #wait;
                __rt::first_error(#result, #later)
            };
            let inner =
                function(quote!(#inner), quote!(#first #moved_parameter), step_result, rule);
            let outer = function(quote!(#outer), first, step_result, &settled);
            quote!(#inner #outer)
        };
        let slot = local("slot");
        let functions = [
            has_follow_ups.then(|| {
                function(
                    quote!(__enumaton_step),
                    quote!(#event: #event_type,),
                    step_result,
                    &self.steps_in_a_loop(),
                )
            }),
            (has_follow_ups && self.effects.has_timer_rules).then(|| {
                let body = self.fire_and_go_on(&quote!(#slot));
                function(quote!(__enumaton_fire), quote!(#slot: __rt::usize,), step_result, &body)
            }),
            Some(step("step", event, event_type.clone(), dispatch)),
            self.timer_rules().map(|rules| step("fire", &slot, quote!(__rt::usize), &rules)),
            self.effects.has_children.then(|| {
                function(
                    quote!(__enumaton_children),
                    TokenStream::new(),
                    &fallible,
                    &self.children(),
                )
            }),
            self.goes_on().then(|| {
                let parameters = quote!(mut #has_failed: __rt::bool, mut #moved: __rt::bool,);
                function(quote!(__enumaton_go_on), parameters, &fallible, &self.go_on())
            }),
        ];
        let then = self
            .effects
            .has_then
            .then(|| function(quote!(__enumaton_then), moved_parameter, &fallible, &self.then()));
        let done = self.effects.has_done.then(|| {
            let done =
                function(quote!(__enumaton_done), TokenStream::new(), &quote!(()), &self.done());
            let is_done = self.is_done();
            quote!(#done #is_done)
        });
        quote!(#(#functions)* #then #done)
    }

    /// Tries the `then` rules at every depth, as `settle` does.
    pub fn settle(&self) -> TokenStream {
        let ([result, later], Types { turbofish, ctx, listener, wait, .. }) =
            (["result", "later"].map(local), &self.types);
        let children = self.call_children_then().unwrap_or_else(|| quote!(__rt::Ok(())));
        if !self.goes_on() {
            return children;
        }
        quote! {
            let #result = #children;
            let #later = Self::__enumaton_go_on #turbofish(self, __rt::Result::is_err(&#result), true, #ctx, #listener) #wait;
            __rt::first_error(#result, #later)
        }
    }

    /// The statements that follow a rule's transition.
    pub fn after_transition(&self) -> TokenStream {
        let (note, children) = (self.note_transition(), self.call_children_then().into_iter());
        quote!(#note #(#children?;)*)
    }

    /// A statement that has the new state's `then` rules tried, whatever fails from here on.
    pub fn note_transition(&self) -> Option<TokenStream> {
        let moved = local("moved");
        self.goes_on().then(|| quote!(*#moved = true;))
    }

    /// A call that tries the `then` rules of the machines in a state that was just entered.
    pub fn call_children_then(&self) -> Option<TokenStream> {
        let Types { turbofish, ctx, listener, wait, .. } = &self.types;
        self.effects
            .has_children
            .then(|| quote!(Self::__enumaton_children #turbofish(self, #ctx, #listener) #wait))
    }

    /// A statement that takes each `done` that is due, and no `then`, so it cannot fail.
    pub fn only_done(&self, ctx: &TokenStream) -> Option<TokenStream> {
        let turbofish = &self.types.turbofish;
        let wait = &self.types.wait;
        self.while_done(&quote!(Self::__enumaton_done #turbofish(self, #ctx, &mut ()) #wait;))
    }

    pub fn goes_on(&self) -> bool {
        self.effects.has_done || self.effects.has_then
    }

    fn done_states(&self) -> usize {
        self.machine.states.iter().filter(|state| state.done.is_some()).count()
    }

    /// One `done` can lead to a state that is done from the start. The bound ends a circle of those.
    fn while_done(&self, body: &TokenStream) -> Option<TokenStream> {
        let turbofish = &self.types.turbofish;
        let (left, rounds) = (local("left"), self.done_states());
        self.effects.has_done.then(|| {
            quote! {
                let mut #left = #rounds;
                while #left > 0 && Self::__enumaton_is_done #turbofish(self) {
                    #left -= 1;
                    #body
                }
            }
        })
    }

    /// `moved` says whether the state's `then` rules are still to be tried.
    fn go_on(&self) -> TokenStream {
        let Types { turbofish, ctx, listener, wait, .. } = &self.types;
        let [result, later, moved, has_failed] =
            ["result", "later", "moved", "has_failed"].map(local);
        let [left, was_done, tried, state] = ["left", "was_done", "tried", "state"].map(local);
        let keep = quote! {
            #has_failed |= __rt::Result::is_err(&#later);
            #result = __rt::first_error(#result, #later);
        };
        // The bound starts anew when it took a child's `then` rules to finish it, since their guards decide.
        let (children, rounds) = (self.call_children_then(), self.done_states());
        let done = self.while_done(&quote! {
            Self::__enumaton_done #turbofish(self, #ctx, #listener) #wait;
            #moved = true;
            let #was_done = Self::__enumaton_is_done #turbofish(self);
            let #later = #children;
            #keep
            if !#was_done && !#has_failed { #left = #rounds; }
        });
        if !self.effects.has_then {
            return quote!(let mut #result = __rt::Ok(()); #done #result);
        }
        let states = self.machine.states.iter().filter(|state| !state.then.is_empty());
        let states: Vec<_> = states.map(|state| macro_ident(&state.ident)).collect();
        let (count, numbers) = (states.len(), 0..states.len());
        // Once something has failed, each state is passed only once, or a circle of retries might not end.
        quote! {
            let (mut #result, mut #tried) = (__rt::Ok(()), [false; #count]);
            loop {
                #done
                let #state = match self { #(Self::#states { .. } => #numbers,)* _ => return #result };
                if !__rt::replace(&mut #moved, false) || #tried[#state] { return #result; }
                let #later = Self::__enumaton_then #turbofish(self, &mut #moved, #ctx, #listener) #wait;
                if !#moved && __rt::Result::is_ok(&#later) { return #result; }
                #keep
                #tried[#state] = #has_failed;
            }
        }
    }

    /// Takes the first of the state's `then` rules that holds.
    fn then(&self) -> TokenStream {
        let (round, after) =
            (Lifetime::new("'__round", Span::mixed_site()), self.after_transition());
        let rules = self.for_each_state(&|state| {
            if state.then.is_empty() {
                return TokenStream::new();
            }
            let scope = Scope::of_rules(&state.then, Some(state));
            let arms = state.then.iter().map(|rule| {
                self.running_arm(rule, Some(state), scope, &|_, _| quote!(#after break #round;))
            });
            quote!(match () { #(#arms)* _ => {} })
        });
        quote!(#round: { #rules } __rt::Ok(()))
    }

    fn done(&self) -> TokenStream {
        let label = Lifetime::new("'__done", Span::mixed_site());
        let transitions = self.for_each_state(&|state| {
            let run =
                |done| self.run(done, Some(state), Scope::of(state), &|_, _| quote!(break #label;));
            state.done.as_ref().map(run).unwrap_or_default()
        });
        quote!(#label: { #transitions })
    }

    fn is_done(&self) -> TokenStream {
        let Types { generics, eventless, .. } = &self.types;
        let answers = self.for_each_state(&|state| {
            let finished = self.regions(state).into_iter().map(|region| {
                let (child, field) = (region.child, region.field);
                quote!(#child::child_is_terminal(#field))
            });
            state.done.as_ref().map(|_| quote!(return #(#finished)&&*;)).unwrap_or_default()
        });
        quote! {
            #[inline]
            fn __enumaton_is_done #generics(&self) -> __rt::bool #eventless { #answers false }
        }
    }

    fn children(&self) -> TokenStream {
        let ([result, later], Types { ctx, listener, .. }) =
            (["result", "later"].map(local), &self.types);
        let states = self.for_each_state(&|state| {
            let mut calls = self.regions(state).into_iter().map(|region| {
                let (child, field) = (&region.child, &region.field);
                let call = self.within(&region, &quote!(#child::try_then_rules(#field, #ctx, #listener)));
                quote!(if #child::CHILD_HAS_THEN || __rt::Listener::is_recovering(#listener) { #call } else { __rt::Ok(()) })
            });
            let Some(first) = calls.next() else { return TokenStream::new() };
            quote! {
                let #result = #first;
                #(let #later = #calls; let #result = __rt::first_error(#result, #later);)*
                return #result;
            }
        });
        quote!(#states __rt::Ok(()))
    }
}
