//! Has rustc confirm what the derive took from spelling, and what it could not see at all.

use std::collections::HashSet;

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Pat;
use syn::spanned::Spanned;

use crate::machine::analysis::{Edge, Live, Trap};
use crate::machine::generator::Generator;
use crate::machine::model::{is_bare, is_binding};
use crate::machine::patterns::strip;
use crate::machine::types::Types;
use crate::shared::generics::distinct;
use crate::shared::interner::Interner;
use crate::shared::names::{list, unraw};
use crate::shared::spans::{macro_ident, macro_span, macro_tokens};
use crate::shared::walk::{Node, walk};

impl Generator<'_> {
    pub fn assumptions(&self) -> TokenStream {
        if self.is_in_editor {
            return TokenStream::new();
        }
        let Types { generics, clause, event_type, .. } = &self.types;
        let variables = self.variables();
        let standard_types = self.standard_types();
        let endings = self.endings();
        let facts = quote!(#(#variables)* #(#standard_types)* #(#endings)*);
        let facts = (!facts.is_empty())
            .then(|| quote!(fn __enumaton_assume #generics(_: &#event_type) #clause { #facts }));
        let traps = self.analysis.traps.iter().enumerate().map(|(index, trap)| {
            let name = format_ident!("__enumaton_trap{index}");
            let reason = self.why_trapped(trap);
            let check = self.some_exit_fires(&trap.exits, &trap.property.tokens);
            quote! {
                #[deny(unreachable_patterns, reason = #reason)]
                fn #name #generics(__exit: __rt::usize, __event: &#event_type) { #check }
            }
        });
        quote!(#facts #(#traps)*)
    }

    /// Each name that is taken to match everything is no constant and no variant.
    fn variables(&self) -> Vec<TokenStream> {
        let mut seen = HashSet::new();
        let mut checks = Vec::new();
        let rules = self.machine.every_rule();
        for rule in rules.filter(|rule| !rule.variables.is_empty()) {
            walk(Node::Pat(&mut rule.pattern.clone()), &mut |node| {
                if let Node::Pat(Pat::Ident(name)) = &node
                    && is_bare(name)
                    && is_binding(name)
                    && seen.insert(unraw(&name.ident))
                {
                    let name = macro_ident(&name.ident);
                    checks.push(quote_spanned! {name.span()=> {
                        let __probe = __rt::Probe(__rt::PhantomData);
                        match __rt::Probe::value(&__probe) { #name => {} _ => {} }
                        __probe.__enumaton_is_variable();
                    }});
                }
                matches!(node, Node::Pat(_))
            });
        }
        checks
    }

    /// Each type by whose values an edge was left out is the standard one.
    fn standard_types(&self) -> Vec<TokenStream> {
        let checks = self.analysis.trusted.iter().map(|(ty, standard)| {
            let ty = self.outside_event_enum(ty);
            quote_spanned! {macro_span(ty.span())=>
                let _: __rt::PhantomData<#standard> = __rt::PhantomData::<#ty>;
            }
        });
        distinct(checks)
    }

    /// Each machine that a `done` waits for can end.
    fn endings(&self) -> Vec<TokenStream> {
        let checks = self.machine.awaited_children().into_iter().map(|ty| {
            let bound_id = self.types.bound_id(ty);
            let checked = self.types.checked(ty);
quote_spanned!(macro_span(ty.span())=> <#checked as __rt::Finite<#bound_id>>::confirm();)
        });
        distinct(checks)
    }

    /// Why the property fails, if rustc finds that no exit fires.
    fn why_trapped(&self, Trap { property, exits }: &Trap<'_>) -> String {
        let mut states: Vec<_> =
            exits.iter().map(|edge| &self.machine.states[edge.from].ident).collect();
        states.dedup();
        format!(
            "`{}` does not hold: in {}, earlier rules take every event that would lead on; add a rule that does",
            property.tokens,
            list(&states, "and"),
        )
    }

    /// A `match` whose last arm is reachable if one of the exits is. For two states that each have
    /// `A` and `B` before the `_` that leads out:
    ///
    /// ```text
    /// match &(exit, event) { &(0 | 1, &A | &B) => {} &(2.., _) => {} &(_, &_) => {} }
    /// ```
    ///
    /// Each different pattern of an exit has an event of its own in the tuple.
    fn some_exit_fires(&self, exits: &[Edge<'_>], property: &TokenStream) -> TokenStream {
        let pattern = |live: &Live<'_>| {
            let mut pattern = strip(&live.alternative.pattern, &|_| false).into_token_stream();
            for _ in 0..live.alternative.references {
                pattern = quote!(&(#pattern));
            }
            macro_tokens(&quote!(&(#pattern)))
        };
        let mut wanted = Interner::default();
        let mut taken = Vec::new();
        for (exit, edge) in exits.iter().enumerate() {
            let live = &self.analysis.decisions[edge.from].live;
            let Some(position) = edge.place else { continue };
            let own = pattern(&live[position]);
            let column = wanted.intern(own.to_string(), own);
            let exit = Literal::usize_unsuffixed(exit);
            let skipped = vec![quote!(_); column];
            for earlier in live[..position].iter().filter(|live| live.rule.guard.is_none()) {
                let earlier = pattern(earlier);
                taken.push(quote!(&(#exit, #(#skipped,)* #earlier, ..)));
            }
        }
        let wanted = wanted.values;
        let count = Literal::usize_unsuffixed(exits.len());
        let events = vec![quote!(__event); wanted.len()];
        let mut words = property.clone().into_iter().map(|word| word.span());
        let first = words.next().unwrap_or_else(Span::call_site);
        let start = quote_spanned!(first=> &);
        let end = words.last().unwrap_or(first);
        let last = quote_spanned!(end=> (_, #(#wanted),*));
        quote! {
            match &(__exit, #(#events),*) {
                #(#taken => {})*
                &(#count.., ..) => {}
                #start #last => {}
                _ => {}
            }
        }
    }
}
