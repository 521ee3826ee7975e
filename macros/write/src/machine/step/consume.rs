//! A `move` rule. The `else` state is put in place first, so that the block may fail in any way:
//!
//! ```text
//! let fallback = Closed;
//! let old = replace(self, fallback);
//! let (next, output) = match old { Open { socket, .. } => { block } _ => unreachable!() };
//! *self = next;
//! ```

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::body::Finish;
use super::transition::fill_as_value;
use crate::machine::generator::Generator;
use crate::machine::model::{Body, Ending, Source, State};
use crate::machine::user_code::scope::{Access, Scope};
use crate::machine::user_code::variables::binders;
use crate::shared::names::local;
use crate::shared::spans::{macro_ident, macro_member};

impl Generator<'_> {
    pub fn consume(
        &self,
        (body, fallback): (&Body, &Body),
        state: Option<&State>,
        scope: Scope<'_>,
        finish: Finish<'_>,
    ) -> TokenStream {
        let [spare, old, next, output] = ["fallback", "old", "next", "output"].map(local);
        let fallback = fill_as_value(fallback, &|ending| self.state_value(ending));
        let fallback = self.with_names(&fallback, scope, Access::Mutable);
        let mut block = self.owning(&old.to_token_stream(), body, state, scope);
        if body.endings.is_empty() {
            block = self.catching(&block);
        } else if self.machine.signature.error.is_some() && self.effects.any() {
            let result = self.block_result();
            block = self.catching(&quote!(<#result>::Ok(#block)));
        }
        let leave = self.leave_state();
        let arrive = self.arrive();
        let output_type = &self.types.output;
        let exit_groups = self.leave_groups(&quote!(Self::__enumaton_kind(&#next)));
        let finish = finish(&output.to_token_stream(), true);
        let listener = &self.types.listener;
        let slots = self.restarted_slots();
        let note = self.note_transition();
        quote! {
            let #spare = #fallback;
            #leave
            let #old = __rt::replace(self, #spare);
            __rt::Listener::fell_back(#listener, #slots);
            #note
            let (#next, #output): (Self, #output_type) = #block;
            #exit_groups
            *self = #next;
            __rt::Listener::succeeded(#listener);
            #arrive
            #finish
        }
    }

    /// The block, with the fields of `old` by value. It gives the next state and the output.
    fn owning(
        &self,
        old: &TokenStream,
        body: &Body,
        state: Option<&State>,
        scope: Scope<'_>,
    ) -> TokenStream {
        let mut block = fill_as_value(body, &|ending| {
            let state = self.state_value(ending);
            let output = self.output_of(ending);
            quote!((#state, #output,))
        });
        // A value has one owner, so a field that a macro may bind anew is missed, not mistaken.
        let owned = scope.fields.iter().filter_map(|field| {
            let owner = binders(&mut block, &field.name, scope.hidden).pop()?;
            Some((macro_member(&field.member), owner))
        });
        let (members, names): (Vec<_>, Vec<_>) = owned.unzip();
        let block = if scope.fields.iter().any(|field| field.name == "ctx") {
            quote!({ #block })
        } else {
            self.with_names(&block, Scope { hidden: scope.hidden, ..Scope::EMPTY }, Access::Mutable)
        };
        let pattern = state
            .map(|state| macro_ident(&state.ident))
            .map_or(quote!(_), |ident| quote!(Self::#ident { #(#members: mut #names,)* .. }));
        quote! {
            match { #old } {
                #pattern => { #(let _ = &#names;)* #block }
                _ => __rt::unreachable!(),
            }
        }
    }

    fn block_result(&self) -> TokenStream {
        let output = &self.types.output;
        let failure = &self.types.failure;
        quote!(__rt::Result<(Self, #output), #failure>)
    }

    /// Catches the block's `?`, so that the hooks of the `else` edge can run.
    fn catching(&self, block: &TokenStream) -> TokenStream {
        let [result, value, error] = ["result", "value", "error"].map(local);
        let ty = self.block_result();
        let caught = match self.types.wait {
            Some(_) => quote!(async { #block }.await),
            None => quote!(__rt::attempt(|| -> #ty { #block })),
        };
        let exit_groups = self.leave_groups(&quote!(Self::__enumaton_kind(self)));
        let arrive = self.arrive();
        let children = self.call_children_then().into_iter();
        quote!({
            let #result: #ty = #caught;
            match #result {
                __rt::Ok(#value) => #value,
                __rt::Err(#error) => { #exit_groups #arrive #(let _ = #children;)* return __rt::Err(#error); }
            }
        })
    }

    /// The state that an ending names, where nothing is carried.
    fn state_value(&self, ending: &Ending) -> TokenStream {
        let value = |_, source: &Source| match source {
            Source::Computed(value) => value.to_token_stream(),
            Source::Carried(..) => TokenStream::new(),
        };
        ending.target.as_ref().map(|target| self.construct(target, &value)).unwrap_or_default()
    }
}
