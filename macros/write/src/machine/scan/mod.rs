//! `#[machine(scan)]`: `handle` in a loop, after the tables have taken what they can.

mod plan;
mod tables;

use plan::{Layout, Plan};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use crate::machine::generator::Generator;
use crate::machine::items::methods::parameter;
use crate::machine::types::Types;
use crate::machine::user_code::scope::Access;
use crate::shared::generics::{mentions_any, where_clause};
use crate::shared::names::local;
use crate::shared::spans::{macro_span, relocate};

impl Generator<'_> {
    /// The method, and the items that it needs, which hold the user's code.
    pub fn scan(&self) -> Option<(TokenStream, TokenStream)> {
        let machine = self.machine;
        let Types { generics, event_type, error, .. } = &self.types;
        let vis = &machine.vis;
        let key = machine.scan?;
        let [events, output] = ["events", "output"].map(parameter);
        let (context, _) = self.context_parameter(Access::Mutable);
        let receiver = machine
            .signature
            .output
            .as_ref()
            .map(|ty| quote!(#output: impl __rt::FnMut(__rt::usize, #ty),));
        let mut bounds = self.types.bounds.clone();
        if mentions_any(
            event_type,
            machine.generics.params.iter().chain(&machine.signature.parameters),
        ) {
            bounds.push(quote!(#event_type: ::core::clone::Clone));
        }
        let plan = self.scan_plan();
        let clause = where_clause(&bounds);
        let doc = match &plan {
            Ok(plan) => format!(" This machine takes the fast path: {}.", plan.description()),
            Err(cause) => format!(" This machine does not take the fast path, because {cause}."),
        };
        let plan = plan.ok().filter(|_| !self.is_in_editor);
        let at_key = relocate(event_type, key);
        let copy =
            quote_spanned!(macro_span(key)=> <#at_key as __rt::scan::Replay>::copy_from_a_slice);
        let body = self.body(self.scan_body(plan.as_ref(), &copy));
        let method = quote! {
            /// Does what `handle` would on each of `events` in turn. The input may be cut into slices
            /// anywhere, and an index counts from the start of this one.
            ///
            #[doc = #doc]
            ///
            /// # Errors
            ///
            /// The first that `handle` would give, with its event's index. Later events are not handled.
            #[inline]
            #vis fn scan #generics(&mut self, #events: &[#event_type], #receiver #context) -> __rt::Result<(), (__rt::usize, #error)> #clause {
                #body
            }
        };
        Some((method, plan.map(|plan| self.scan_items(&plan)).unwrap_or_default()))
    }

    /// `copy` is the function that clones an event.
    fn scan_body(&self, plan: Option<&Plan<'_>>, copy: &TokenStream) -> TokenStream {
        let turbofish = &self.types.turbofish;
        let [events, output] = ["events", "output"].map(parameter);
        let [machine, start, index, event, value] =
            ["machine", "start", "index", "event", "value"].map(local);
        let (context, ctx) = self.context_parameter(Access::Mutable);
        let ctx = context.map(|_| ctx);
        let taken = match plan {
            Some(plan) if !plan.outputs.is_empty() => {
                let marks =
                    if plan.layout == Layout::Grid { quote!(__OUTPUTS) } else { quote!(__FLAGS) };
                return quote! {
                    __rt::scan::with_outputs(
                        self,
                        #events,
                        (&#marks, &__OUTPUTS),
                        Self::__enumaton_output,
                        |#machine, #event| Self::handle #turbofish(#machine, #copy(#event), #ctx),
                        #output,
                    )
                };
            }
            Some(_) => quote!(__rt::scan::advance(self, #events)),
            None => quote!(0),
        };
        let handle = quote!(Self::handle #turbofish(self, #copy(#event), #ctx));
        let (rebind, step) = match self.machine.signature.output {
            Some(_) => (
                Some(quote!(let mut #output = #output;)),
                quote!({
                    if let __rt::Some(#value) = #handle? { #output(#index, #value); }
                    __rt::Ok(())
                }),
            ),
            None => (None, handle),
        };
        quote! {
            #rebind
            let #start = #taken;
            __rt::scan::one_by_one(#events, #start, |#index, #event| #step)
        }
    }
}
