//! The slot that each timer has while it runs.
//!
//! A state's slots are those of the enum, of its groups from the outside in, its own, and those of each
//! nested machine. So a transition keeps some slots at the start, and restarts all the others.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;

use crate::machine::generator::Generator;
use crate::machine::model::{State, Timer};
use crate::machine::types::Types;
use crate::shared::names::{field_local, local, unraw};
use crate::shared::spans::macro_span;

/// A `#[nested]` field.
pub struct Region {
    /// The prefix of a call to it.
    pub child: TokenStream,
    pub field: Ident,
    /// Its first slot.
    pub offset: TokenStream,
    /// That of its type.
    span: Span,
}

/// A timer, and where it was written.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub timer: &'a Timer,
    /// The name of its state or group, or `Self` for the enum.
    pub owner: &'a str,
    /// Its place among that one's timers.
    pub index: usize,
    /// `None` if it is inherited.
    pub state: Option<&'a State>,
}

impl Generator<'_> {
    /// The slots of a group and of all around it.
    pub fn slots_through(&self, group: Option<usize>) -> usize {
        let groups = &self.machine.groups;
        let around = std::iter::successors(group, |&group| groups[group].parent);
        self.machine.timers.len() + around.map(|group| groups[group].timers.len()).sum::<usize>()
    }

    pub fn own_slots(&self, state: &State) -> usize {
        self.slots_through(state.group) + state.timers.len()
    }

    /// The prefix of a call to each nested machine.
    pub fn children(&self) -> Vec<TokenStream> {
        self.machine.children().iter().map(|ty| self.types.child(ty)).collect()
    }

    pub fn regions(&self, state: &State) -> Vec<Region> {
        let mut next = self.own_slots(state).into_token_stream();
        let regions = state.children().map(|(index, field)| {
            let child = self.types.child(&field.ty);
            let offset = next.clone();
            next.extend(quote!(+ #child::CHILD_TIMERS));
            Region { child, field: field_local(index), offset, span: macro_span(field.ty.span()) }
        });
        regions.collect()
    }

    /// Calls a nested machine, and awaits that if the parent is `async`. All of it stands at the field, so
    /// that a child that does not fit is one error.
    pub fn call_child(&self, region: &Region, method: &str, arguments: TokenStream) -> TokenStream {
        let Region { child, field, span, .. } = region;
        let method = Ident::new(method, *span);
        let wait = self.types.wait.as_ref().map(|_| quote_spanned!(*span=> .await));
        quote_spanned!(*span=> #child::#method(#field, #arguments) #wait)
    }

    /// The result of such a call in which the machine may move.
    pub fn within(&self, region: &Region, method: &str, arguments: TokenStream) -> TokenStream {
        let result = local("result");
        let offset = &region.offset;
        let Types { ctx, listener, .. } = &self.types;
        let call = self.call_child(region, method, quote!(#arguments #ctx, #listener));
        quote!(({
            __rt::Listener::descend(#listener, #offset);
            let #result = #call;
            __rt::Listener::ascend(#listener, #offset);
            #result
        }))
    }

    /// The range that a transition restarts, once its state is in place.
    pub fn restarted_slots(&self) -> TokenStream {
        let from = local("from");
        let runnable = &self.types.runnable;
        let kept = if self.effects.times_groups {
            quote!(Self::__enumaton_kept_slots(#from, Self::__enumaton_kind(self)))
        } else {
            self.slots_through(None).into_token_stream()
        };
        if self.effects.has_slots {
            quote!(#kept..<Self as #runnable>::TIMERS)
        } else {
            quote!(0..0)
        }
    }

    /// Statements that run the `code` of the machine's own timer in the slot, if it has any.
    pub fn by_slot(&self, code: &dyn Fn(Placed<'_>) -> Option<TokenStream>) -> TokenStream {
        let slot = local("slot");
        let tests =
            |timers: &[Timer], first: usize, owner: &str, state: Option<&State>| -> TokenStream {
                let tests = timers.iter().enumerate().filter_map(|(index, timer)| {
                    let number = first + index;
                    let code = code(Placed { timer, owner, index, state })?;
                    Some(quote!(if #slot == #number { #code }))
                });
                quote!(#(#tests)*)
            };
        let of_enum = tests(&self.machine.timers, 0, "Self", None);
        let groups = self.machine.groups.iter().filter_map(|group| {
            let tests =
                tests(&group.timers, self.slots_through(group.parent), &unraw(&group.ident), None);
            let is_member = self.is_one_of(&group.states);
            (!tests.is_empty()).then(|| quote!(if #is_member { #tests }))
        });
        let states = self.for_each_state(&|state| {
            tests(&state.timers, self.slots_through(state.group), &unraw(&state.ident), Some(state))
        });
        quote!(#of_enum #(#groups)* #states)
    }

    /// A statement that returns what `ask` gives for the nested machine whose slot it is, if any. The
    /// slot is then counted from that machine's first.
    pub fn by_region(
        &self,
        ask: &dyn Fn(&State, usize, &Region) -> TokenStream,
    ) -> Option<TokenStream> {
        let slot = local("slot");
        self.effects.has_children.then(|| self.for_each_state(&|state| {
            let regions = self.regions(state).into_iter().enumerate().rev().map(|(index, region)| {
                let offset = &region.offset;
                let answer = ask(state, index, &region);
                quote!(if let __rt::Some(#slot) = __rt::usize::checked_sub(#slot, #offset) { return #answer; })
            });
            quote!(#(#regions)*)
        }))
    }

    pub fn kept_slots(&self) -> TokenStream {
        let [from, to] = ["from", "to"].map(local);
        let kind = &self.types.kind;
        let groups = self.machine.groups.iter().filter(|group| !group.timers.is_empty());
        let groups = groups.map(|group| {
            let members = self.kinds_in(group);
            let count = group.timers.len();
            quote!(if __rt::matches!((#from, #to), (#members, #members)) { #count } else { 0 })
        });
        let of_enum = self.slots_through(None);
        quote! {
            #[inline]
            fn __enumaton_kept_slots(#from: #kind, #to: #kind) -> __rt::usize { #of_enum #(+ #groups)* }
        }
    }
}
