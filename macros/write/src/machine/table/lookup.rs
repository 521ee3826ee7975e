//! Dispatch without branches, for a machine whose rules are all plain moves.

use proc_macro2::TokenStream;
use quote::quote;

use super::rows::Rows;
use super::transitions::ending_of;
use crate::machine::generator::Generator;
use crate::machine::model::{Origin, Rule};
use crate::machine::types::Types;

/// Past this a table no longer fits a cache, and building it would slow the compiler.
const MOST_CELLS: usize = 1 << 17;

/// With more states the table holds numbers, which are one load slower and compile much faster.
const MOST_KINDS: usize = 256;

pub struct Table {
    pub item: TokenStream,
    pub step: TokenStream,
    pub verdict: TokenStream,
}

impl Generator<'_> {
    pub fn table(&self) -> Option<Table> {
        let machine = self.machine;
        let states = machine.states.len();
        let columns = machine.events.columns();
        // A named binding is left to the `match`, where rustc says that it is unused.
        let is_plain = |rule: &Rule| {
            ending_of(rule).is_none_or(|ending| ending.output.is_none())
                && rule.variables.iter().all(|name| name.to_string().starts_with('_'))
        };
        if self.obstacle_to_tables(false).is_some()
            || self.effects.defers
            || self.effects.times_groups
            || states * columns > MOST_CELLS
            || !machine.every_rule().all(is_plain)
        {
            return None;
        }
        let mut rows = Rows::default();
        let is_users = machine.events.origin == Origin::UserType;
        for transition in self.transitions() {
            let to = match transition.ending {
                Some(_) => transition.target().unwrap_or(states),
                // A later rule may take the same value by another name.
                None if is_users && transition.live.alternative.event.is_some() => states + 1,
                None => continue,
            };
            for &event in &transition.live.events {
                rows.push([event, transition.from, to]);
            }
        }
        let Types { kind, event, listener, no_output, .. } = &self.types;
        let slots = self.restarted_slots();
        let columns_of_events = self.columns_of_events();
        let cell = |event: TokenStream| {
            let place = self.behind_references(&event);
            quote! {
                let __column = &__TABLE[match #place { #columns_of_events }];
                let __state = Self::__enumaton_kind(self) as __rt::usize;
            }
        };
        let cell_by_value = cell(quote!(#event));
        let cell_by_reference = cell(quote!(*#event));
        let next = quote!(__column.next[__state]);
        let (state, all, next) = match states {
            ..=MOST_KINDS => (quote!(#kind), quote!(__KINDS), next),
            _ => (
                quote!(::core::primitive::u16),
                quote!(&__rt::indices()),
                quote!(__KINDS[#next as __rt::usize]),
            ),
        };
        let table = if is_users {
            let meanings = self.meanings();
            quote!(__rt::with_constants(#all, #rows, #meanings))
        } else {
            quote!(__rt::table(#all, #rows))
        };
        Some(Table {
            item: quote! {
                static __TABLE: [__rt::Column<#state, #states>; #columns] = #table;
            },
            step: quote! {
                #cell_by_value
                if __column.stores::<Self>(__state) {
                    *self = Self::__enumaton_from_kind(#next);
                }
                __rt::Ok(__column.outcome(__state, #event, #no_output, #listener, #slots))
            },
            verdict: quote!(#cell_by_reference __column.verdict(__state)),
        })
    }
}
