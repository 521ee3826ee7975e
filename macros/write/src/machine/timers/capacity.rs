//! The impl that sizes a `Runner`.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::Type;

use crate::machine::generator::Generator;
use crate::machine::model::Field;
use crate::machine::types::impl_head;
use crate::shared::generics::is_generic;
use crate::shared::spans::macro_tokens;
use crate::shared::tokens::{map_leaves, uses};

impl Generator<'_> {
    /// An array's length can name no generic parameter.
    pub fn timed_impl(&self) -> TokenStream {
        let machine = self.machine;
        let head = impl_head(self.machine).of_trait(&quote!(__rt::Timed));
        let head = quote!(#[automatically_derived] #head);
        if !(self.effects.has_slots || self.effects.defers) {
            return quote!(#head { type Slots = __rt::Length<0>; type DeferredTimers = __rt::Length<0>; type TurnWords = __rt::Length<0>; });
        }
        let slots = machine.states.iter().map(|state| self.own_slots(state)).max().unwrap_or(0);
        let timers = machine.all_timers().len();
        let defers = self.effects.defers;
        let parents = machine.states.iter().filter(|state| state.has_children());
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
