//! Dispatch without branches, for a machine whose rules are all plain moves.

use proc_macro2::TokenStream;
use quote::quote;

use super::columns::without_references;
use super::rows::Rows;
use crate::machine::generator::Generator;
use crate::machine::model::{Action, Origin, Rule, Shape};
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
        let (states, columns) = (machine.states.len(), machine.events.columns());
        let is_plain = !self.is_faulty
            && !self.effects.any()
            && !self.effects.times_groups
            && !machine.text.has_fields()
            && !machine.events.list.is_empty()
            && !self.has_generic_event()
            && states * columns <= MOST_CELLS
            && machine.every_rule().all(is_plain_move);
        if !is_plain {
            return None;
        }
        let (mut rows, is_users) = (Rows::default(), machine.events.origin == Origin::UserType);
        for (from, decision) in self.analysis.decisions.iter().enumerate() {
            for live in &decision.live {
                let to = match &live.rule.action {
                    Action::Run(body) => {
                        let target = body.endings.iter().find_map(|ending| ending.target.as_ref());
                        target.map_or(states, |target| target.state)
                    }
                    // A later rule may take the same value by another name.
                    _ if is_users && live.alternative.event.is_some() => states + 1,
                    _ => continue,
                };
                for &event in &live.events {
                    rows.push([event, from, to]);
                }
            }
        }
        let Types { kind, event, listener, no_output, .. } = &self.types;
        let slots = self.restarted_slots();
        let (_, references) = without_references(&machine.signature.event);
        let columns_of_events = self.columns_of_events();
        let stars = vec![quote!(*); references];
        let cell = |event: TokenStream| {
            quote! {
                let __column = &__TABLE[match #(#stars)* #event { #columns_of_events }];
                let __state = Self::__enumaton_kind(self) as __rt::usize;
            }
        };
        let (cell_by_value, cell_by_reference) = (cell(quote!(#event)), cell(quote!(*#event)));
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
            // Storing a state over itself can only be noticed by `Drop`.
            step: quote! {
                #cell_by_value
                let __outcome = __column.outcomes[__state];
                if !__rt::needs_drop::<Self>() || __outcome == __rt::MOVED {
                    *self = Self::__enumaton_from_kind(#next);
                }
                if __outcome == __rt::MOVED {
                    __rt::Listener::moved(#listener, #slots);
                }
                __rt::Ok(match __outcome {
                    __rt::REFUSED => __rt::Outcome::Refused(#event),
                    _ => __rt::Outcome::Accepted(#no_output),
                })
            },
            verdict: quote! {
                #cell_by_reference
                match __column.outcomes[__state] {
                    __rt::REFUSED => __rt::Verdict::Refuses,
                    _ => __rt::Verdict::Accepts,
                }
            },
        })
    }
}

fn is_plain_move(rule: &Rule) -> bool {
    let is_plain_action = match &rule.action {
        Action::Reject(_) => true,
        Action::Run(body) => {
            body.is_bare() && body.endings.iter().all(|ending| ending.output.is_none())
        }
        Action::Defer | Action::Consume { .. } => false,
    };
    // A named binding is left to the `match`, where rustc says that it is unused.
    let binds_nothing = || rule.variables.iter().all(|name| name.to_string().starts_with('_'));
    is_plain_action
        && rule.guard.is_none()
        && rule.alternatives.iter().all(|alternative| alternative.shape == Shape::Any)
        && binds_nothing()
}
