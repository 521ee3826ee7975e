//! `ENDING.then(Event)`. The rule leaves the event in a place of the caller's, which takes another step.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use crate::machine::generator::Generator;
use crate::machine::model::{Events, FollowUp, Origin};
use crate::machine::types::Types;
use crate::shared::generics::distinct;
use crate::shared::names::local;
use crate::shared::spans::macro_span;

impl Generator<'_> {
    /// A block that leaves the event for the next step, and gives no output.
    pub fn hand_on(&self, FollowUp { value, variant, .. }: &FollowUp) -> TokenStream {
        let [place, event] = ["follow_up", "next_event"].map(local);
        let ty = &self.types.event_type;
        // The user's type may have a function or a constant by that name.
        let assumed = variant.iter().filter(|_| self.machine.events.origin == Origin::UserType);
        let assumed = assumed.map(Events::path_to);
        let output = self.machine.signature.output.as_ref().map(|_| &self.types.no_output);
        quote!({
            let #event: #ty = #value;
            #(let _ = __rt::matches!(#event, #assumed { .. });)*
            *#place = __rt::Some(#event);
            #output
        })
    }

    /// The body of `__enumaton_step`.
    pub fn steps_in_a_loop(&self) -> TokenStream {
        let event = &self.types.event;
        let checks = self.no_child_defers();
        let next = self.next_event("__enumaton_step_once", &quote!(#event));
        quote!(#(#checks)* let mut #event = #event; loop { #event = #next; })
    }

    /// The body of `__enumaton_fire`.
    pub fn fire_and_go_on(&self, slot: &TokenStream) -> TokenStream {
        let Types { event, ctx, listener, .. } = &self.types;
        let next = self.next_event("__enumaton_fire_once", slot);
        let step = self.call("__enumaton_step", quote!(self, #event, #ctx, #listener));
        quote!(let #event = #next; #step)
    }

    /// Takes one step, and returns its result unless it has succeeded and handed an event on.
    fn next_event(&self, function: &str, cause: &TokenStream) -> TokenStream {
        let Types { event, ctx, listener, .. } = &self.types;
        let [place, result] = ["follow_up", "result"].map(local);
        let step = self.call(function, quote!(self, #cause, &mut #place, #ctx, #listener));
        quote!({
            let mut #place = __rt::None;
            match (#step, #place) {
                (__rt::Ok(_), __rt::Some(#event)) => #event,
                (#result, _) => return #result,
            }
        })
    }

    /// The derive cannot see the rules of a nested machine that is offered the event first.
    fn no_child_defers(&self) -> Vec<TokenStream> {
        let mut checks = Vec::new();
        for handover in &self.analysis.handovers {
            let state = &self.machine.states[handover.state];
            let span = macro_span(handover.follow_up.tokens.span());
            let message = format!(
                "a machine nested in `{}` has a `defer`, so it may put this event off; hand it on in a state without one",
                state.ident
            );
            for (_, field) in state.children() {
                let child = self.types.child(&field.ty);
                checks.push(quote_spanned!(span=> const { ::core::assert!(!#child::CHILD_DEFERS, #message) };));
            }
        }
        distinct(checks)
    }
}
