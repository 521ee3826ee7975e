//! Dispatch without branches, for a machine whose rules are all plain moves.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::Generator;
use super::patterns::strip;
use super::rows::Rows;
use super::types::Types;
use crate::machine::model::{Action, Rule, Shape};
use crate::shared::lists::Gather;
use crate::shared::spans::quiet;

/// Past this a table no longer fits a cache, and building it would slow the compiler.
const MOST_CELLS: usize = 1 << 17;

/// With more states the table holds numbers, which are one load slower and compile much faster.
const MOST_KINDS: usize = 256;

pub struct Table {
    pub item: TokenStream,
    pub step: TokenStream,
    pub accepts: TokenStream,
}

impl Generator<'_> {
    pub(super) fn table(&self) -> Option<Table> {
        let machine = self.machine;
        let (states, columns) = (machine.states.len(), machine.events.columns());
        let is_plain = !self.is_faulty
            && !self.effects.any()
            && !machine.text.has_fields()
            && !machine.events.list.is_empty()
            && states * columns <= MOST_CELLS
            && machine.all_rules().flat_map(|rules| &rules.list).all(is_plain_move);
        if !is_plain {
            return None;
        }
        let mut rows = Rows::default();
        for (from, decision) in self.analysis.decisions.iter().enumerate() {
            for live in &decision.live {
                let Action::Run(body) = &live.rule.action else { continue };
                let target = body.endings.iter().find_map(|ending| ending.target.as_ref());
                for &event in &live.events {
                    rows.push([event, from, target.map_or(states, |target| target.state)]);
                }
            }
        }
        let Types { kind, event, no_output, .. } = &self.types;
        let columns_of_events = self.columns();

        let cell = |event: TokenStream| {
            quote! {
                let __column = &__TABLE[match #event { #columns_of_events }];
                let __state = Self::__kind(self) as __rt::usize;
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
        Some(Table {
            item: quote! {
                static __TABLE: [__rt::Column<#state, #states>; #columns] = __rt::table(#all, #rows);
            },
            // Storing a state over itself can only be noticed by `Drop`.
            step: quote! {
                #cell_by_value
                let __outcome = __column.outcomes[__state];
                if !__rt::needs_drop::<Self>() || __outcome == __rt::MOVED {
                    *self = Self::__from_kind(#next);
                }
                __rt::Ok(match __outcome {
                    __rt::REFUSED => __rt::Err(#event),
                    _ => __rt::Ok(#no_output),
                })
            },
            accepts: quote! {
                #cell_by_reference
                __column.outcomes[__state] != __rt::REFUSED
            },
        })
    }

    /// The arms that give each event its column, which is the last for those that no rule names.
    fn columns(&self) -> TokenStream {
        let events = &self.machine.events;
        let mut patterns: Vec<_> = events.list.iter().map(|_| None).gather();
        for alternative in self.machine.all_alternatives() {
            if let Some(event) = alternative.event {
                patterns[event].get_or_insert(&alternative.pattern);
            }
        }
        let arms =
            events.list.iter().zip(patterns).enumerate().map(|(column, (event, pattern))| {
                let (ident, column) = (quiet(&event.ident), Literal::usize_unsuffixed(column));
                // As the user wrote it, so that a misspelt variant of their own type is one error.
                match pattern.map(|pattern| strip(pattern, &|_| false)) {
                    Some(pattern) => quote!(#pattern => #column,),
                    None => quote!(__Event::#ident { .. } => #column,),
                }
            });
        let last = Literal::usize_unsuffixed(events.columns() - 1);
        quote!(#(#arms)* _ => #last,)
    }
}

fn is_plain_move(rule: &Rule) -> bool {
    let is_plain_action = match &rule.action {
        Action::Reject => true,
        Action::Run(body) => {
            body.is_bare() && body.endings.iter().all(|ending| ending.output.is_none())
        }
        Action::Consume { .. } => false,
    };
    // A named binding is left to the `match`, where rustc says that it is unused.
    let binds_nothing = || {
        matches!(rule.pattern, syn::Pat::Path(_))
            || crate::machine::model::bindings(&mut rule.pattern.clone())
                .iter()
                .all(|name| name.to_string().starts_with('_'))
    };
    is_plain_action
        && rule.guard.is_none()
        && rule.alternatives.iter().all(|alternative| alternative.shape == Shape::Any)
        && binds_nothing()
}
