//! Dispatch without branches, for a machine whose rules are all plain moves.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{Pat, Type};

use super::Generator;
use super::patterns::strip;
use super::rows::Rows;
use super::types::Types;
use crate::machine::model::{Action, Origin, Rule, Shape};
use crate::shared::generics::mentions_any;
use crate::shared::spans::quiet;
use crate::shared::tokens::uses;
use crate::shared::walk::peel_type;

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
    pub(super) fn table(&self) -> Option<Table> {
        let machine = self.machine;
        let (states, columns) = (machine.states.len(), machine.events.columns());
        let is_plain = !self.is_faulty
            && !self.effects.any()
            && !self.effects.times_groups
            && !machine.text.has_fields()
            && !machine.events.list.is_empty()
            && !self.has_generic_event()
            && states * columns <= MOST_CELLS
            && machine.all_rules().flat_map(|rules| &rules.list).all(is_plain_move);
        if !is_plain {
            return None;
        }
        let (mut rows, is_users) = (Rows::default(), machine.events.origin == Origin::Users);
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
        let Types { kind, event, trail, no_output, .. } = &self.types;
        let slots = self.restarted_slots();
        let (event_type, references) = without_references(&machine.signature.event);
        let (names, variants) = self.columns();
        let last = Literal::usize_unsuffixed(columns - 1);
        let columns_of_events = quote!(#(#names)* #(#variants)* _ => #last,);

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
            let (meanings, lifetimes) = (self.meanings(), &self.types.lifetimes);
            quote!({
                const fn __columns #lifetimes(__event: &#event_type) -> [__rt::usize; 2] {
                    [match *__event { #columns_of_events }, match *__event { #(#variants)* _ => #columns }]
                }
                __rt::with_constants(#all, #rows, [#(#meanings,)* [#last, #columns]])
            })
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
                    __rt::Trail::moved(#trail, #slots);
                }
                __rt::Ok(match __outcome {
                    __rt::REFUSED => __rt::Err(#event),
                    _ => __rt::Ok(#no_output),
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

    /// The static that holds the table could not name such a type.
    fn has_generic_event(&self) -> bool {
        let event = &self.machine.signature.event;
        self.machine.events.origin == Origin::Users
            && (mentions_any(event, &self.machine.generics.params) || uses(event, "Self"))
    }

    /// For each event, the first pattern that names it.
    pub(super) fn patterns(&self) -> Vec<Option<&Pat>> {
        let mut patterns = vec![None; self.machine.events.list.len()];
        for alternative in self.machine.all_alternatives() {
            if let Some(event) = alternative.event {
                patterns[event].get_or_insert(&alternative.pattern);
            }
        }
        patterns
    }

    /// The arms that give each event its column: those for bare names, which go first because one
    /// may be a constant inside a variant, and the others.
    fn columns(&self) -> (Vec<TokenStream>, Vec<TokenStream>) {
        let (mut names, mut variants) = (Vec::new(), Vec::new());
        let events = self.machine.events.list.iter().zip(self.patterns());
        for (column, (event, pattern)) in events.enumerate() {
            let (ident, column) = (quiet(&event.ident), Literal::usize_unsuffixed(column));
            // As the user wrote it, so that a misspelt variant of their own type is one error.
            match pattern.map(|pattern| strip(pattern, &|_| false)) {
                Some(name @ Pat::Path(_)) => names.push(quote!(#name => #column,)),
                Some(pattern) => variants.push(quote!(#pattern => #column,)),
                None => variants.push(quote!(__Event::#ident { .. } => #column,)),
            }
        }
        (names, variants)
    }

    /// For each event, the columns that its value matches, which rustc works out for a bare name.
    fn meanings(&self) -> Vec<TokenStream> {
        let none = self.machine.events.columns();
        let patterns = self.patterns().into_iter().enumerate();
        let meanings = patterns.map(|(column, pattern)| match pattern {
            Some(name @ Pat::Path(_)) => quote!(__columns(const { &#name })),
            _ => quote!([#column, #none]),
        });
        meanings.collect()
    }
}

/// The type behind all references, and their number.
pub fn without_references(ty: &Type) -> (&Type, usize) {
    let Type::Reference(reference) = peel_type(ty) else { return (ty, 0) };
    let (ty, count) = without_references(&reference.elem);
    (ty, count + 1)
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
