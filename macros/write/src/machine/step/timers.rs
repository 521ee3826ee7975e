//! The timers, by the slot that each has while it runs.
//!
//! A state's slots are those of its groups from the outside in, its own, and those of each nested
//! machine. So a transition keeps some slots at the start, and restarts all the others.

use std::cell::Cell;

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Type;

use crate::machine::generator::Generator;
use crate::machine::model::{Field, State, Timer};
use crate::machine::types::{Types, impl_head};
use crate::machine::user_code::scope::{Access, Scope};
use crate::shared::generics::{distinct, is_generic};
use crate::shared::names::{field_local, local};
use crate::shared::spans::{macro_ident, macro_tokens};
use crate::shared::tokens::{map_leaves, uses};

/// A `#[nested]` field.
pub struct Region {
    /// The prefix of a call to it.
    pub child: TokenStream,
    pub field: Ident,
    /// Its first slot.
    pub offset: TokenStream,
}

impl Generator<'_> {
    /// The slots of a group and of those around it.
    fn slots_through(&self, group: Option<usize>) -> usize {
        let groups = &self.machine.groups;
        let around = std::iter::successors(group, |&group| groups[group].parent);
        around.map(|group| groups[group].timers.len()).sum()
    }

    fn own_slots(&self, state: &State) -> usize {
        self.slots_through(state.group) + state.timers.len()
    }

    fn has_own_timers(&self) -> bool {
        self.machine.all_timers().next().is_some()
    }

    pub fn regions(&self, state: &State) -> Vec<Region> {
        let mut next = self.own_slots(state).into_token_stream();
        let regions = state.children().map(|(index, field)| {
            let (child, offset) = (self.types.child(&field.ty), next.clone());
            next.extend(quote!(+ #child::CHILD_TIMERS));
            Region { child, field: field_local(index), offset }
        });
        regions.collect()
    }

    /// The result of a call in which a nested machine may move.
    pub fn within(&self, region: &Region, call: &TokenStream) -> TokenStream {
        let (result, offset, Types { listener, wait, .. }) =
            (local("result"), &region.offset, &self.types);
        quote!(({
            __rt::Listener::descend(#listener, #offset);
            let #result = #call #wait;
            __rt::Listener::ascend(#listener, #offset);
            #result
        }))
    }

    /// The range that a transition restarts, once its state is in place.
    pub fn restarted_slots(&self) -> TokenStream {
        let (from, runnable) = (local("from"), &self.types.runnable);
        let kept = match self.effects.times_groups {
            true => quote!(Self::__enumaton_kept_slots(#from, Self::__enumaton_kind(self))),
            false => quote!(0),
        };
        if self.effects.has_slots {
            quote!(#kept..<Self as #runnable>::TIMERS)
        } else {
            quote!(0..0)
        }
    }

    /// The private functions that know the machine's own timers.
    pub fn timer_functions(&self) -> TokenStream {
        if !self.has_own_timers() {
            return TokenStream::new();
        }
        let (slot, Types { lifetimes, event_type, context, ctx, .. }) =
            (local("slot"), &self.types);
        let timer = self.by_slot(&|Timer { duration, repeats, .. }| {
            quote!(__rt::Some(__rt::Timer { delay: #duration, repeats: #repeats }))
        });
        let event = self.by_slot(&|Timer { event, .. }| quote!(__rt::Some(#event)));
        let kept = self.effects.times_groups.then(|| self.kept_slots());
        quote! {
            #[inline]
            fn __enumaton_timer #lifetimes(&self, #slot: __rt::usize, #ctx: &#context) -> __rt::Option<__rt::Timer> { #timer }

            #[inline]
            fn __enumaton_timer_event #lifetimes(&self, #slot: __rt::usize, #ctx: &#context) -> __rt::Option<#event_type> { #event }

            #kept
        }
    }

    fn by_slot(&self, answer: &dyn Fn(&Timer) -> TokenStream) -> TokenStream {
        let slot = local("slot");
        let answers = |timers: &[Timer], first: usize, scope: Scope<'_>| -> TokenStream {
            let answers = (first..).zip(timers).map(|(number, timer)| {
                let answer = self.with_names(&answer(timer), scope, Access::Shared);
                quote!(if #slot == #number { return #answer; })
            });
            answers.collect()
        };
        let groups = self.machine.groups.iter().filter(|group| !group.timers.is_empty());
        let groups = groups.map(|group| {
            let is_member = self.is_one_of(&group.states);
            let answers = answers(&group.timers, self.slots_through(group.parent), Scope::EMPTY);
            quote!(if #is_member { #answers })
        });
        let states = self.for_each_state(&|state| {
            answers(&state.timers, self.slots_through(state.group), Scope::of(state))
        });
        quote!(#(#groups)* #states __rt::None)
    }

    fn kept_slots(&self) -> TokenStream {
        let ([from, to], kind) = (["from", "to"].map(local), &self.types.kind);
        let groups = self.machine.groups.iter().filter(|group| !group.timers.is_empty());
        let groups = groups.map(|group| {
            let (members, count) = (self.kinds_in(group), group.timers.len());
            quote!(if __rt::matches!((#from, #to), (#members, #members)) { #count } else { 0 })
        });
        quote! {
            #[inline]
            fn __enumaton_kept_slots(#from: #kind, #to: #kind) -> __rt::usize { 0 #(+ #groups)* }
        }
    }

    /// The body of `scheduled_event`.
    pub fn shortest_timer(&self, ctx: &TokenStream) -> TokenStream {
        let [slots, slot, delay] = ["slots", "slot", "delay"].map(local);
        let arms =
            self.machine.states.iter().filter(|state| !state.timers.is_empty()).map(|state| {
                let numbered = (self.slots_through(state.group)..).zip(&state.timers);
                let numbers =
                    numbered.filter(|(_, timer)| !timer.repeats).map(|(number, _)| number);
                let ident = macro_ident(&state.ident);
                quote!(Self::#ident { .. } => &[#(#numbers),*],)
            });
        quote! {
            let #slots: &[__rt::usize] = match self { #(#arms)* _ => &[] };
            let (#delay, #slot) = __rt::shortest(#slots, |#slot| Self::__enumaton_timer(self, #slot, #ctx))?;
            __rt::Some((#delay, Self::__enumaton_timer_event(self, #slot, #ctx)?))
        }
    }

    /// The items of `Runnable` that tell of timers, nested machines' too.
    pub fn timer_answers(&self) -> Option<TokenStream> {
        let (slot, Types { event_type, context, ctx, .. }) = (local("slot"), &self.types);
        let answer = |own: TokenStream, ask: TokenStream| {
            let nested = self.for_each_state(&|state| {
                let regions = self.regions(state).into_iter().rev();
                let regions = regions.map(|Region { child, field, offset }| {
                    quote! {
                        if let __rt::Some(#slot) = __rt::usize::checked_sub(#slot, #offset) {
                            return #child::#ask(#field, #slot, #ctx);
                        }
                    }
                });
                regions.collect()
            });
            match self.has_own_timers() {
                true => quote!(#nested Self::#own(self, #slot, #ctx)),
                false => quote!(#nested __rt::None),
            }
        };
        self.effects.has_slots.then(|| {
            let (count, id) = (self.most_slots(), self.timer_id());
            let (own, children) = (self.own_timer_count(), self.timer_counts_of_children());
            let timer = answer(quote!(__enumaton_timer), quote!(child_timer));
            let event = answer(quote!(__enumaton_timer_event), quote!(child_event));
            quote! {
                const TIMERS: __rt::usize = #count;
                const TIMER_IDS: __rt::u32 = #own #(+ #children)*;

                #id

                #[inline]
                fn timer_in(&self, #slot: __rt::usize, #ctx: &#context) -> __rt::Option<__rt::Timer> { #timer }

                #[inline]
                fn event_of_timer(&self, #slot: __rt::usize, #ctx: &#context) -> __rt::Option<#event_type> { #event }
            }
        })
    }

    /// The item of `Runnable` that tells which timer a slot holds.
    fn timer_id(&self) -> TokenStream {
        let [slot, counts] = ["slot", "counts"].map(local);
        let (own, children) = (self.own_timer_count(), self.timer_counts_of_children());
        let earlier = Cell::new(0_usize);
        let nested = self.for_each_state(&|state| {
            let regions = self.regions(state).into_iter().map(|Region { child, field, offset }| {
                earlier.set(earlier.get() + 1);
                let earlier = earlier.get();
                quote! {
                    if let __rt::Some(#slot) = __rt::usize::checked_sub(#slot, #offset) {
                        return __rt::TimerId::nested(#child::child_timer_id(#field, #slot), &#counts[..#earlier]);
                    }
                }
            });
            regions.collect::<Vec<_>>().into_iter().rev().collect()
        });
        let nested = self
            .effects
            .has_children
            .then(|| quote!(let #counts = [#own, #(#children),*]; #nested));
        let own = self.by_slot(&|timer| {
            let (number, states) = (timer.id, self.machine.states.iter().enumerate());
            let deaf = states.filter(|(index, state)| {
                state.is_terminal() && self.analysis.decisions[*index].refused_timers.contains(&number)
            });
            let id = quote! {
                __rt::Some(__rt::TimerId { number: #number, is_in_terminal_state: __rt::StateMachine::is_terminal(self) })
            };
            match &deaf.map(|(index, _)| index).collect::<Vec<_>>()[..] {
                [] => id,
                deaf => {
                    let is_deaf = self.is_one_of(deaf);
                    quote!(if #is_deaf { __rt::None } else { #id })
                }
            }
        });
        quote! {
            #[inline]
            fn timer_id(&self, #slot: __rt::usize) -> __rt::Option<__rt::TimerId> { #nested #own }
        }
    }

    fn own_timer_count(&self) -> u32 {
        self.machine.all_timers().map(|timer| timer.id + 1).max().unwrap_or(0)
    }

    fn timer_counts_of_children(&self) -> Vec<TokenStream> {
        let children = self.machine.children().map(|field| self.types.child(&field.ty));
        children.map(|child| quote!(#child::CHILD_TIMER_IDS)).collect()
    }

    /// Sizes a `Runner`, by expressions that name no generic parameter.
    pub fn timed_impl(&self) -> TokenStream {
        let (machine, head) =
            (self.machine, impl_head(self.machine).of_trait(&quote!(__rt::Timed)));
        let head = quote!(#[automatically_derived] #head);
        if !(self.effects.has_slots || self.effects.defers) {
            return quote!(#head { type Slots = __rt::Length<0>; type DeferredTimers = __rt::Length<0>; type TurnWords = __rt::Length<0>; });
        }
        let slots = machine.states.iter().map(|state| self.own_slots(state)).max().unwrap_or(0);
        let (timers, defers) = (machine.all_timers().count(), self.effects.defers);
        let parents = machine.states.iter().filter(|state| state.children().next().is_some());
        let parents = parents.map(|state| {
            let children = state.children().map(|(_, Field { ty, .. })| {
                if is_generic(ty, &machine.generics) || uses(ty, "Self") {
                    return quote!(__rt::Capacity::GENERIC);
                }
                let ty = self.with_static_lifetimes(ty);
                quote!(__rt::CapacityOf::<#ty>::VALUE)
            });
            let own = self.own_slots(state);
            quote!(.with_state(#own, &[#(#children),*]))
        });
        quote! {
            const __CAPACITY: __rt::Capacity = {
                use __rt::NoCapacity as _;
                __rt::Capacity { slots: #slots, timers: #timers, defers: #defers } #(#parents)*
            };

            #head {
                const CAPACITY: __rt::Capacity = __CAPACITY;
                type Slots = __rt::Length<{ __CAPACITY.slots }>;
                type DeferredTimers = __rt::Length<{ __CAPACITY.deferred_timers() }>;
                type TurnWords = __rt::Length<{ __CAPACITY.turn_words() }>;
            }
        }
    }

    fn most_slots(&self) -> TokenStream {
        let counts = distinct(self.machine.states.iter().map(|state| {
            let children = state.children().map(|(_, field)| self.types.child(&field.ty));
            let own = self.own_slots(state);
            quote!(#own #(+ #children::CHILD_TIMERS)*)
        }));
        quote!(__rt::most(&[#(#counts),*]))
    }

    fn with_static_lifetimes(&self, ty: &Type) -> TokenStream {
        let mut is_lifetime = false;
        map_leaves(macro_tokens(ty), &mut |token, _| {
            if let TokenTree::Ident(name) = token
                && is_lifetime
                && self.machine.generics.lifetimes().any(|param| param.lifetime.ident == *name)
            {
                *name = Ident::new("static", name.span());
            }
            is_lifetime = matches!(token, TokenTree::Punct(sign) if sign.as_char() == '\'');
        })
    }
}
