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
        let Types { event, event_type, failure, step_result, .. } = &self.types;
        let [slot, moved, has_failed] = ["slot", "moved", "has_failed"].map(local);
        let fallible = quote!(__rt::Result<(), #failure>);
        let mut functions = Vec::new();
        if self.effects.has_follow_ups {
            let body = self.steps_in_a_loop();
            functions.push(self.function("step", quote!(#event: #event_type,), step_result, &body));
        }
        if self.effects.has_follow_ups && self.effects.has_timer_rules {
            let body = self.fire_and_go_on(&quote!(#slot));
            functions.push(self.function("fire", quote!(#slot: __rt::usize,), step_result, &body));
        }
        functions.push(self.one_step("step", event, event_type, dispatch));
        if let Some(rules) = self.timer_rules() {
            functions.push(self.one_step("fire", &slot, &quote!(__rt::usize), &rules));
        }
        if self.effects.has_children {
            functions.push(self.function("children", quote!(), &fallible, &self.settle_children()));
        }
        if self.goes_on() {
            let parameters = quote!(mut #has_failed: __rt::bool, mut #moved: __rt::bool,);
            functions.push(self.function("go_on", parameters, &fallible, &self.go_on()));
        }
        if self.effects.has_then {
            let parameters = quote!(#moved: &mut __rt::bool,);
            functions.push(self.function("then", parameters, &fallible, &self.then()));
        }
        if self.effects.has_done {
            functions.push(self.function("done", quote!(), &quote!(()), &self.done()));
            functions.push(self.is_done());
        }
        quote!(#(#functions)*)
    }

    /// `__enumaton_name`, which takes `parameters` before the context and the listener.
    fn function(
        &self,
        name: &str,
        parameters: TokenStream,
        result: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let Types { asyncness, generics, eventless, context, ctx, listener, .. } = &self.types;
        let name = format_ident!("__enumaton_{name}");
        quote! {
            #[inline]
            #asyncness fn #name #generics(&mut self, #parameters #ctx: &mut #context, #listener: &mut impl __rt::Listener) -> #result #eventless {
                #body
            }
        }
    }

    /// A function that runs `rule` for an event or a timer, and then whatever follows it.
    fn one_step(
        &self,
        name: &str,
        cause: &Ident,
        ty: &TokenStream,
        rule: &TokenStream,
    ) -> TokenStream {
        let Types { event_type, step_result, ctx, listener, .. } = &self.types;
        let [result, later, moved, has_failed] =
            ["result", "later", "moved", "has_failed"].map(local);
        let mut parameters = quote!(#cause: #ty,);
        let mut arguments = quote!(self, #cause,);
        let mut outer = name.to_owned();
        if self.effects.has_follow_ups {
            let place = local("follow_up");
            parameters.extend(quote!(#place: &mut __rt::Option<#event_type>,));
            arguments.extend(quote!(#place,));
            outer += "_once";
        }
        if !self.goes_on() {
            return self.function(&outer, parameters, step_result, rule);
        }
        let run_rule = self.call(
            &format!("__enumaton_{name}_rule"),
            quote!(#arguments &mut #moved, #ctx, #listener),
        );
        let go_on = self.call(
            "__enumaton_go_on",
            quote!(self, #has_failed, #moved || !#has_failed, #ctx, #listener),
        );
        let body = quote! {
            let mut #moved = false;
            let #result = #run_rule;
            if let __rt::Ok(__rt::Outcome::Refused(_) | __rt::Outcome::Deferred(_)) = #result {
                return #result;
            }
            let #has_failed = __rt::Result::is_err(&#result);
            let #later = #go_on;
            __rt::first_error(#result, #later)
        };
        let with_moved = quote!(#parameters #moved: &mut __rt::bool,);
        let inner = self.function(&format!("{name}_rule"), with_moved, step_result, rule);
        let outer = self.function(&outer, parameters, step_result, &body);
        quote!(#inner #outer)
    }

    /// Tries the `then` rules at every depth, as `settle` does.
    pub fn settle(&self) -> TokenStream {
        let [result, later] = ["result", "later"].map(local);
        let Types { turbofish, ctx, listener, wait, .. } = &self.types;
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
        let note = self.note_transition();
        let children = self.call_children_then().into_iter();
        quote!(#note #(#children?;)*)
    }

    /// A statement that has the new state's `then` rules tried, whatever fails from here on.
    pub fn note_transition(&self) -> Option<TokenStream> {
        let moved = local("moved");
        self.goes_on().then(|| quote!(*#moved = true;))
    }

    /// A call that tries the `then` rules of the machines in a state that was just entered.
    pub fn call_children_then(&self) -> Option<TokenStream> {
        let Types { ctx, listener, .. } = &self.types;
        self.effects
            .has_children
            .then(|| self.call("__enumaton_children", quote!(self, #ctx, #listener)))
    }

    /// A statement that takes each `done` that is due, and no `then`, so it cannot fail.
    pub fn only_done(&self, ctx: &TokenStream) -> Option<TokenStream> {
        let done = self.call("__enumaton_done", quote!(self, #ctx, &mut ()));
        self.while_done(&quote!(#done;))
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
        let left = local("left");
        let rounds = self.done_states();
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
        let children = self.call_children_then();
        let rounds = self.done_states();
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
        let count = states.len();
        let numbers = 0..states.len();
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
        let round = Lifetime::new("'__round", Span::mixed_site());
        let after = self.after_transition();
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
                let child = region.child;
                let field = region.field;
                quote!(#child::child_is_terminal(#field))
            });
            state.done.as_ref().map(|_| quote!(return #(#finished)&&*;)).unwrap_or_default()
        });
        quote! {
            #[inline]
            fn __enumaton_is_done #generics(&self) -> __rt::bool #eventless { #answers false }
        }
    }

    fn settle_children(&self) -> TokenStream {
        let [result, later] = ["result", "later"].map(local);
        let listener = &self.types.listener;
        let states = self.for_each_state(&|state| {
            let mut calls = self.regions(state).into_iter().map(|region| {
                let child = &region.child;
                let call = self.within(&region, "try_then_rules", quote!());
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
