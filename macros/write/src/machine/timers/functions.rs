//! For the timer in a slot: which it is, its delay, and its event or its body.

use proc_macro2::TokenStream;
use quote::quote;

use super::slots::{Placed, Region};
use crate::machine::generator::Generator;
use crate::machine::model::{State, TimerEffect};
use crate::machine::types::Types;
use crate::machine::user_code::scope::{Access, Scope};
use crate::shared::generics::distinct;
use crate::shared::names::{local, member_name, unraw};
use crate::shared::spans::macro_ident;

fn scope_of(state: Option<&State>) -> Scope<'_> {
    state.map_or(Scope::EMPTY, Scope::of)
}

impl Generator<'_> {
    fn own_timer_count(&self) -> u32 {
        self.machine.all_timers().len() as u32
    }

    /// The private functions that know the machine's own timers.
    pub fn timer_functions(&self) -> TokenStream {
        if self.own_timer_count() == 0 {
            return TokenStream::new();
        }
        let slot = local("slot");
        let Types { generics, event_type, context, ctx, .. } = &self.types;
        let give = |value: &syn::Expr, state: Option<&State>| {
            let value =
                self.with_names(&quote!(__rt::Some(#value)), scope_of(state), Access::Shared);
            Some(quote!(return #value;))
        };
        let delay = self.by_slot(&|placed| give(&placed.timer.duration, placed.state));
        let event = self.by_slot(&|placed| match &placed.timer.effect {
            TimerEffect::Event { value, .. } => give(value, placed.state),
            TimerEffect::Rule { .. } => None,
        });
        let kept = self.effects.times_groups.then(|| self.kept_slots());
        quote! {
            #[inline]
            fn __enumaton_timer_delay #generics(&self, #slot: __rt::usize, #ctx: &#context) -> __rt::Option<__rt::Duration> { #delay __rt::None }

            #[inline]
            fn __enumaton_timer_event #generics(&self, #slot: __rt::usize, #ctx: &#context) -> __rt::Option<#event_type> { #event __rt::None }

            #kept
        }
    }

    /// The code that runs the body of the timer in a slot.
    pub fn timer_rules(&self) -> Option<TokenStream> {
        let slot = local("slot");
        self.effects.has_timer_rules.then(|| {
            let nested =
                self.by_region(&|_, _, region| self.within(region, "fire_timer", quote!(#slot,)));
            let own = self.by_slot(&|Placed { timer, state, .. }| {
                let finish = |output: &TokenStream, has_moved| self.accept(output, has_moved);
                Some(self.action(timer.action()?, state, scope_of(state), &finish))
            });
            quote!(#nested #own __rt::unreachable!())
        })
    }

    /// The body of `scheduled_event`.
    pub fn shortest_timer(&self, ctx: &TokenStream) -> TokenStream {
        let turbofish = &self.types.turbofish;
        let [slots, slot, delay] = ["slots", "slot", "delay"].map(local);
        let arms =
            self.machine.states.iter().filter(|state| !state.timers.is_empty()).map(|state| {
                let numbered = (self.slots_through(state.group)..).zip(&state.timers);
                let numbers =
                    numbered.filter(|(_, timer)| timer.sends_one_event()).map(|(number, _)| number);
                let ident = macro_ident(&state.ident);
                quote!(Self::#ident { .. } => &[#(#numbers),*],)
            });
        quote! {
            let #slots: &[__rt::usize] = match self { #(#arms)* _ => &[] };
            let (#delay, #slot) = __rt::shortest(#slots, |#slot| Self::__enumaton_timer_delay #turbofish(self, #slot, #ctx))?;
            __rt::Some((#delay, Self::__enumaton_timer_event #turbofish(self, #slot, #ctx)?))
        }
    }

    /// The items of `Runnable` that tell of timers, nested machines' too.
    pub fn timer_answers(&self) -> Option<TokenStream> {
        let slot = local("slot");
        let Types { turbofish, event_type, context, ctx, .. } = &self.types;
        let answer = |own: TokenStream, ask: TokenStream| {
            let nested = self.by_region(
                &|_, _, Region { child, field, .. }| quote!(#child::#ask(#field, #slot, #ctx)),
            );
            match self.own_timer_count() {
                0 => quote!(#nested __rt::None),
                _ => quote!(#nested Self::#own #turbofish(self, #slot, #ctx)),
            }
        };
        self.effects.has_slots.then(|| {
            let own = self.own_timer_count();
            let children = self.children();
            let count = self.most_slots();
            let id = self.timer_id(&children);
            let delay = answer(quote!(__enumaton_timer_delay), quote!(child_delay));
            let event = answer(quote!(__enumaton_timer_event), quote!(child_event));
            quote! {
                const TIMERS: __rt::usize = #count;
                const TIMER_IDS: __rt::u32 = #own #(+ #children::CHILD_TIMER_IDS)*;

                #id

                #[inline]
                fn delay_of_timer(&self, #slot: __rt::usize, #ctx: &#context) -> __rt::Option<__rt::Duration> { #delay }

                #[inline]
                fn event_of_timer(&self, #slot: __rt::usize, #ctx: &#context) -> __rt::Option<#event_type> { #event }
            }
        })
    }

    /// The names that this spells are stored data: see docs/compatibility.md.
    fn timer_id(&self, children: &[TokenStream]) -> TokenStream {
        let [slot, counts, spell] = ["slot", "counts", "spell"].map(local);
        let machine = self.machine;
        let nested = self.by_region(&|state, index, Region { child, field, .. }| {
            let before = machine.states.iter().take_while(|own| !std::ptr::eq(*own, state));
            let earlier = 1 + before.map(|state| state.children().count()).sum::<usize>() + index;
            let member = state.children().nth(index).map(|(_, field)| member_name(&field.member));
            let path = format!("{}.{}.", unraw(&state.ident), member.unwrap_or_default());
            quote!({
                #spell(#path);
                __rt::TimerId::nested(#child::child_timer_id(#field, #slot, #spell), &#counts[..#earlier])
            })
        });
        let own_count = self.own_timer_count();
        let nested = nested.map(
            |nested| quote!(let #counts = [#own_count, #(#children::CHILD_TIMER_IDS),*]; #nested),
        );
        let own = self.by_slot(&|Placed { timer, owner, index, .. }| {
            let number = timer.id;
            let repeats = timer.repeats;
            let is_rule = timer.action().is_some();
            let is_off = |&state: &usize| {
                machine.states[state].is_terminal()
                    && self.analysis.decisions[state].refused_timers.contains(&number)
            };
            let off: Vec<_> = (0..machine.states.len()).filter(is_off).collect();
            let off = (!off.is_empty()).then(|| self.is_one_of(&off)).into_iter();
            let name = format!("{owner}#{index}");
            Some(quote! {
                #(if #off { return __rt::None; })*
                #spell(#name);
                return __rt::Some(__rt::TimerId {
                    number: #number,
                    repeats: #repeats,
                    is_rule: #is_rule,
                    is_in_terminal_state: __rt::StateMachine::is_terminal(self),
                });
            })
        });
        quote! {
            #[inline]
            fn timer_id(&self, #slot: __rt::usize, #spell: &mut impl __rt::FnMut(&'static __rt::str)) -> __rt::Option<__rt::TimerId> {
                #nested
                #own
                __rt::None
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
}
