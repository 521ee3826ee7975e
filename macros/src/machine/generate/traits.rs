//! The impls of the runtime's traits.

use proc_macro2::TokenStream;
use quote::quote;

use super::Generator;
use super::types::{Types, impl_head};
use crate::machine::model::State;

impl Generator<'_> {
    pub(super) fn trait_impls(&self) -> TokenStream {
        let parts = [self.state_machine_impl(), self.handle_impl(), self.nested_impl()];
        quote!(#(#parts)*)
    }

    fn head_with_lifetimes(&self, name: &TokenStream) -> TokenStream {
        impl_head(self.machine).build(
            &self.machine.signature.lifetimes,
            Some(name),
            &self.types.bounds,
        )
    }

    fn state_machine_impl(&self) -> TokenStream {
        let (head, kind, graph) = (
            impl_head(self.machine).of_trait(&quote!(__rt::StateMachine)),
            &self.types.kind,
            self.graph(),
        );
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
        let Types { asyncness, wait, event_type, context, output, error, event, ctx, .. } =
            &self.types;
        let name = if asyncness.is_some() { quote!(AsyncHandle) } else { quote!(Handle) };
        let head = self.head_with_lifetimes(&quote!(__rt::#name<#event_type, #context>));
        let argument = self.machine.signature.context.as_ref().map(|_| ctx);
        quote! {
            #[automatically_derived]
            #head {
                type Output = #output;
                type Error = #error;

                #[inline]
                #asyncness fn handle_with(&mut self, #event: #event_type, #ctx: &mut #context) -> __rt::Result<#output, #error> {
                    self.handle(#event, #argument) #wait
                }

                #[inline]
                fn can_handle_with(&self, #event: &#event_type, #ctx: &#context) -> __rt::bool {
                    Self::__enumaton_accepts(self, #event, #ctx)
                }
            }
        }
    }

    /// Any machine may be some other's child.
    fn nested_impl(&self) -> TokenStream {
        let Types { asyncness, wait, event_type, context, step_result, nested, event, ctx, .. } =
            &self.types;
        let (head, start, stop) =
            (self.head_with_lifetimes(nested), self.start(&quote!(#ctx)), self.stop());
        let blocking =
            asyncness.is_none().then(|| impl_head(self.machine).of_trait(&quote!(__rt::Blocking)));
        let finite = (self.is_faulty || self.machine.states.iter().any(State::is_terminal))
            .then(|| impl_head(self.machine).of_trait(&quote!(__rt::HasTerminalState)));
        let markers = blocking.into_iter().chain(finite);
        quote! {
            #(#[doc(hidden)] #[automatically_derived] #markers {})*

            #[doc(hidden)]
            #[automatically_derived]
            #head {
                #[inline]
                #asyncness fn step(&mut self, #event: #event_type, #ctx: &mut #context) -> #step_result {
                    Self::__enumaton_step(self, #event, #ctx) #wait
                }

                #[inline]
                #asyncness fn enter(&mut self, #ctx: &mut #context) { #start }

                #[inline]
                #asyncness fn exit(&mut self, #ctx: &mut #context) { #stop }

                #[inline]
                fn accepts(&self, #event: &#event_type, #ctx: &#context) -> __rt::bool {
                    Self::__enumaton_accepts(self, #event, #ctx)
                }

                #[inline]
                fn is_finished(&self) -> __rt::bool {
                    __rt::StateMachine::is_terminal(self)
                }
            }
        }
    }
}
