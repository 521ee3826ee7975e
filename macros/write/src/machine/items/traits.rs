//! The impls of the runtime's traits.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use crate::machine::generator::Generator;
use crate::machine::model::State;
use crate::machine::timers::slots::Region;
use crate::machine::types::{Types, impl_head};
use crate::shared::generics::distinct;
use crate::shared::names::local;
use crate::shared::spans::macro_span;

impl Generator<'_> {
    pub fn trait_impls(&self) -> TokenStream {
        let parts = [
            self.state_machine_impl(),
            self.handle_impl(),
            self.runnable_impl(),
            self.nested_impl(),
        ];
        quote!(#(#parts)*)
    }

    pub fn head_with_generics(&self, name: &TokenStream) -> TokenStream {
        impl_head(self.machine).build(
            &self.machine.signature.generics(),
            Some(name),
            &self.types.bounds,
        )
    }

    fn state_machine_impl(&self) -> TokenStream {
        let head = impl_head(self.machine).of_trait(&quote!(__rt::StateMachine));
        let kind = &self.types.kind;
        let graph = self.graph();
        let states = &self.machine.states;
        let is_terminal = self.is_one_of(
            &(0..states.len()).filter(|&state| states[state].is_terminal()).collect::<Vec<_>>(),
        );
        quote! {
            #[automatically_derived]
            #head {
                type Kind = #kind;

                const GRAPH: __rt::Graph<#kind> = #graph;

                #[inline]
                fn kind(&self) -> #kind {
                    Self::__enumaton_kind(self)
                }

                #[inline]
                fn is_terminal(&self) -> __rt::bool {
                    #is_terminal
                }
            }
        }
    }

    fn handle_impl(&self) -> TokenStream {
        let Types {
            turbofish,
            asyncness,
            wait,
            event_type,
            context,
            output,
            error,
            event,
            ctx,
            ..
        } = &self.types;
        let name = if asyncness.is_some() { quote!(AsyncHandle) } else { quote!(Handle) };
        let head = self.head_with_generics(&quote!(__rt::#name<#event_type, #context>));
        let argument = self.machine.signature.context.as_ref().map(|_| ctx);
        quote! {
            #[automatically_derived]
            #head {
                type Output = #output;
                type Error = #error;

                #[inline]
                #asyncness fn handle_with(&mut self, #event: #event_type, #ctx: &mut #context) -> __rt::Result<#output, #error> {
                    self.handle #turbofish(#event, #argument) #wait
                }

                #[inline]
                fn can_handle_with(&self, #event: &#event_type, #ctx: &#context) -> __rt::bool {
                    self.can_handle #turbofish(#event, #argument)
                }
            }
        }
    }

    fn runnable_impl(&self) -> TokenStream {
        let Types {
            turbofish,
            event_type,
            context,
            output,
            failure,
            error,
            runnable,
            event,
            ctx,
            ..
        } = &self.types;
        let machine = self.machine;
        let refused = self.error_for_refusal();
        let may_move_unseen = self.effects.has_children || machine.uses_self;
        let flags = [
            may_move_unseen.then(|| {
                quote!(
                    const MAY_MOVE_UNSEEN: __rt::bool = true;
                )
            }),
            self.flag(&quote!(HAS_THEN), machine.has_then(), &quote!(CHILD_HAS_THEN)),
            self.flag(&quote!(DEFERS), self.effects.defers, &quote!(CHILD_DEFERS)),
            self.flag(
                &quote!(REPEATS),
                machine.all_timers().iter().any(|timer| timer.repeats),
                &quote!(CHILD_REPEATS),
            ),
        ];
        let head = self.head_with_generics(runnable);
        let timers = self.timer_answers();
        let timed = self.timed_impl();
        let children = self.children_answers();
        quote! {
            #timed

            #[automatically_derived]
            #head {
                type Output = #output;
                type Failure = #failure;
                type Error = #error;

                #(#flags)*
                #timers
                #children

                #[inline]
                fn verdict_on(&self, #event: &#event_type, #ctx: &#context) -> __rt::Verdict {
                    Self::__enumaton_verdict #turbofish(self, #event, #ctx)
                }

                #[inline]
                fn error_for_refusal(&self, #event: #event_type) -> #error { #refused }
            }
        }
    }

    fn error_for_refusal(&self) -> TokenStream {
        let machine = self.machine;
        let Types { kind, event_type, event, .. } = &self.types;
        let rejected = quote!(__rt::Rejected { state: Self::__enumaton_kind(self), event: #event });
        // The derive cannot see whether a nested machine defers.
        let can_refuse = self.analysis.may_be_refused.contains(&true) || self.effects.has_children;
        match (&machine.signature.error, &machine.rejection) {
            (None, _) => rejected,
            (Some(error), Some(convert)) => quote!(__rt::convert::<_, #error>(#rejected, #convert)),
            (Some(error), None) if can_refuse && !machine.is_fallback => {
                let from = quote_spanned!(macro_span(error.span())=> <#error as __rt::FromRejected<#kind, #event_type>>::from_rejected);
                quote!(#from(#rejected))
            }
            (Some(_), None) => quote!(__rt::unreachable!()),
        }
    }

    /// The items of `Runnable` that only a parent has.
    fn children_answers(&self) -> Option<TokenStream> {
        let hasher = local("hasher");
        self.effects.has_children.then(|| {
            let children = self.for_each_state(&|state| {
                let calls = self.regions(state).into_iter().map(|Region { child, field, .. }| quote!(#child::hash_child_states(#field, #hasher);));
                quote!(#(#calls)*)
            });
            quote! {
                #[inline]
                fn hash_states(&self, #hasher: &mut impl __rt::Hasher) {
                    __rt::Hash::hash(&Self::__enumaton_kind(self), #hasher);
                    #children
                }
            }
        })
    }

    /// A constant that is true if it is `own`, or true of a nested machine.
    fn flag(&self, name: &TokenStream, own: bool, of_child: &TokenStream) -> Option<TokenStream> {
        let children = distinct(self.children());
        (own || !children.is_empty())
            .then(|| quote!(const #name: __rt::bool = #own #(|| #children::#of_child)*;))
    }

    /// Any machine may be some other's child.
    fn nested_impl(&self) -> TokenStream {
        let Types {
            turbofish,
            asyncness,
            wait,
            event_type,
            context,
            failure,
            step_result,
            nested,
            event,
            ctx,
            listener,
            ..
        } = &self.types;
        let head = self.head_with_generics(nested);
        let start = self.start(&quote!(#ctx));
        let stop = self.stop();
        let fire = self.effects.has_timer_rules.then(|| {
            let slot = local("slot");
            quote! {
                #[inline]
                #asyncness fn fire_timer(&mut self, #slot: __rt::usize, #ctx: &mut #context, #listener: &mut impl __rt::Listener) -> #step_result {
                    Self::__enumaton_fire #turbofish(self, #slot, #ctx, #listener) #wait
                }
            }
        });
        let hook = |name: TokenStream, body: TokenStream| {
            (!body.is_empty()).then(
                || quote!(#[inline] #asyncness fn #name(&mut self, #ctx: &mut #context) { #body }),
            )
        };
        let enter = hook(quote!(enter_from_outside), start);
        let exit = hook(quote!(exit_to_outside), stop);
        let settle = (self.goes_on() || self.effects.has_children).then(|| {
            let body = self.settle();
            quote! {
                #[inline]
                #asyncness fn try_then_rules(&mut self, #ctx: &mut #context, #listener: &mut impl __rt::Listener) -> __rt::Result<(), #failure> {
                    #body
                }
            }
        });
        let marker = |name: TokenStream| {
            let head = impl_head(self.machine).of_trait(&name);
            quote!(#[automatically_derived] #head {})
        };
        let blocking = asyncness.is_none().then(|| marker(quote!(__rt::Blocking)));
        let can_end = self.machine.states.iter().any(State::is_terminal);
        let finite = can_end.then(|| marker(quote!(__rt::HasTerminalState)));
        quote! {
            #blocking
            #finite

            #[automatically_derived]
            #head {
                #[inline]
                #asyncness fn take_step(&mut self, #event: #event_type, #ctx: &mut #context, #listener: &mut impl __rt::Listener) -> #step_result {
                    Self::__enumaton_step #turbofish(self, #event, #ctx, #listener) #wait
                }

                #fire
                #enter
                #exit
                #settle
            }
        }
    }
}
