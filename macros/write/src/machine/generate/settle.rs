//! A step, and what follows it without an event: `done`, and the `then` rules.
//!
//! A state's nested machines go first, then its `done`, then its own rules.

use proc_macro2::{Span, TokenStream};
use syn::Lifetime;

use super::Generator;
use super::scope::Scope;
use super::types::Types;
use crate::shared::gather::Gather;
use crate::shared::names::local;
use crate::shared::quote::quote;

impl Generator<'_> {
    /// `dispatch` is the code that finds and runs the rule for an event.
    pub(super) fn step_functions(&self, dispatch: &TokenStream) -> TokenStream {
        let Types { asyncness, wait, lifetimes, eventless, event, ctx, trail, .. } = &self.types;
        let Types { event_type, context, failure, step_result, .. } = &self.types;
        let function = |name, first: TokenStream, result: &TokenStream, body: &TokenStream| {
            quote! {
                #[inline]
                #asyncness fn #name #lifetimes(&mut self, #first #ctx: &mut #context, #trail: &mut impl __rt::Trail) -> #result #eventless {
                    #body
                }
            }
        };
        let stepping = |name, body| function(name, quote!(#event: #event_type,), step_result, body);
        let settling = |name, first, body| {
            function(name, first, &quote!(__rt::Result<(), #failure>), &quote!(#body __rt::Ok(())))
        };
        if self.is_faulty {
            return stepping(quote!(__enumaton_step), dispatch);
        }
        let children = self
            .effects
            .has_children
            .then(|| settling(quote!(__enumaton_children), TokenStream::new(), self.children()));
        if !self.goes_on() {
            let step = stepping(quote!(__enumaton_step), dispatch);
            return quote!(#step #children);
        }
        let (result, tries_then) = (local("result"), local("tries_then"));
        let step = self.settled(
            &quote!(Self::__enumaton_dispatch(self, #event, #ctx, #trail) #wait),
            &quote!(__rt::matches!(#result, __rt::Ok(__rt::Ok(_)))),
        );
        let done = self.effects.has_done.then(|| {
            settling(quote!(__enumaton_done), quote!(#tries_then: __rt::bool,), self.done())
        });
        let functions = [
            stepping(quote!(__enumaton_dispatch), dispatch),
            stepping(quote!(__enumaton_step), &step),
            settling(quote!(__enumaton_go_on), TokenStream::new(), self.go_on()),
        ];
        let is_done = self.effects.has_done.then(|| self.is_done());
        quote!(#(#functions)* #done #is_done #children)
    }

    /// Tries the `then` rules at every depth, as `settle` does.
    pub(super) fn settle(&self) -> TokenStream {
        let (result, Types { ctx, trail, wait, .. }) = (local("result"), &self.types);
        let children = match self.effects.has_children && !self.is_faulty {
            true => quote!(Self::__enumaton_children(self, #ctx, #trail) #wait),
            false => quote!(__rt::Ok(())),
        };
        match self.goes_on() && !self.is_faulty {
            true => self.settled(&children, &quote!(__rt::Result::is_ok(&#result))),
            false => children,
        }
    }

    /// A statement that tries the `then` rules of the machines in a state that was just entered.
    pub(super) fn try_children(&self) -> Option<TokenStream> {
        let Types { ctx, trail, wait, .. } = &self.types;
        self.effects
            .has_children
            .then(|| quote!(Self::__enumaton_children(self, #ctx, #trail) #wait?;))
    }

    /// A statement that takes each `done` that is due, and no `then`, so it cannot fail.
    pub(super) fn only_done(&self, ctx: &TokenStream, trail: &TokenStream) -> Option<TokenStream> {
        let wait = &self.types.wait;
        self.effects
            .has_done
            .then(|| quote!(let _ = Self::__enumaton_done(self, false, #ctx, #trail) #wait;))
    }

    fn goes_on(&self) -> bool {
        self.effects.has_done || self.machine.has_then()
    }

    /// The result of `first`, after what follows it. A body that fails may still have ended a child.
    fn settled(&self, first: &TokenStream, is_accepted: &TokenStream) -> TokenStream {
        let ([result, error], Types { ctx, trail, wait, .. }) =
            (["result", "error"].map(local), &self.types);
        let done = self.only_done(&quote!(#ctx), &quote!(#trail)).into_iter();
        quote! {
            let mut #result = #first;
            if #is_accepted && let __rt::Err(#error) = Self::__enumaton_go_on(self, #ctx, #trail) #wait {
                #result = __rt::Err(#error);
            }
            #(if __rt::Result::is_err(&#result) { #done })*
            #result
        }
    }

    fn go_on(&self) -> TokenStream {
        let Types { ctx, trail, wait, .. } = &self.types;
        let done = self
            .effects
            .has_done
            .then(|| quote!(Self::__enumaton_done(self, true, #ctx, #trail) #wait?;));
        if !self.machine.has_then() {
            return quote!(#done);
        }
        let [rounds, round] =
            ["'__rounds", "'__round"].map(|name| Lifetime::new(name, Span::mixed_site()));
        let children = self.try_children();
        let rules = self.for_each_state(&|state| {
            if state.then.is_empty() {
                return TokenStream::new();
            }
            let scope = Scope::of_rules(&state.then, Some(state));
            let arms = state.then.iter().map(|rule| {
                self.running_arm(rule, Some(state), scope, &|_, _| quote!(#children break #round;))
            });
            quote!(match () { #(#arms)* _ => {} })
        });
        // In a labelled block, a stray `break` of the user's does not compile.
        quote!(#rounds: loop { #done #round: { #rules break #rounds; } })
    }

    /// One `done` can lead to a state that is done from the start. The bound ends a circle of those,
    /// and starts anew when it takes a child's `then` rules to end it, since their guards decide.
    fn done(&self) -> TokenStream {
        let label = Lifetime::new("'__done", Span::mixed_site());
        let [tries_then, left, was_done] = ["tries_then", "left", "was_done"].map(local);
        let rounds = self.machine.states.iter().filter(|state| state.done.is_some()).count();
        let children = self.try_children();
        let finish = quote! {
            if #tries_then {
                let #was_done = Self::__enumaton_is_done(self);
                #children
                if !#was_done { #left = #rounds; }
            }
            continue #label;
        };
        let transitions = self.for_each_state(&|state| {
            let run = |done| self.run(done, Some(state), Scope::of(state), &|_, _| finish.clone());
            state.done.as_ref().map(run).unwrap_or_default()
        });
        quote! {
            let mut #left = #rounds;
            #label: while #left > 0 && Self::__enumaton_is_done(self) {
                #left -= 1;
                #transitions
            }
        }
    }

    fn is_done(&self) -> TokenStream {
        let Types { lifetimes, eventless, .. } = &self.types;
        let answers = self.for_each_state(&|state| {
            let finished = self.regions(state).into_iter().map(|region| {
                let (child, field) = (region.child, region.field);
                quote!(#child::child_is_terminal(#field))
            });
            state.done.as_ref().map(|_| quote!(return #(#finished)&&*;)).unwrap_or_default()
        });
        quote! {
            #[inline]
            fn __enumaton_is_done #lifetimes(&self) -> __rt::bool #eventless { #answers false }
        }
    }

    fn children(&self) -> TokenStream {
        let Types { ctx, trail, .. } = &self.types;
        self.for_each_state(&|state| {
            let calls = self.regions(state).into_iter().map(|region| {
                let (child, field) = (&region.child, &region.field);
                let call =
                    self.within(&region, &quote!(#child::try_then_rules(#field, #ctx, #trail)));
                quote!(if #child::CHILD_HAS_THEN { #call?; })
            });
            calls.gather()
        })
    }
}
