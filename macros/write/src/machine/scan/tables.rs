//! The tables of a plan, and the call that runs over them.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::plan::{Layout, Plan};
use crate::machine::generator::Generator;
use crate::machine::model::Origin;
use crate::machine::patterns::unlinted;
use crate::machine::types::Types;
use crate::shared::names::{local, unraw};
use crate::shared::spans::macro_ident;
use crate::shared::tokens::uses;

impl Generator<'_> {
    pub fn scan_items(&self, plan: &Plan<'_>) -> TokenStream {
        let [event, state] = ["event", "state"].map(local);
        let event_type = &self.types.event_type;
        let (runs, symbol) = match plan.byte_patterns {
            Some(_) => (quote!(&__RUNS), quote!(*#event)),
            None => {
                let place = self.behind_references(&quote!(*#event));
                let columns = self.columns_of_events();
                (quote!(&[]), quote!(match #place { #columns }))
            }
        };
        let tables = self.scan_tables(plan);
        let maker = self.output_maker(plan);
        let head = self.head_with_generics(&quote!(__rt::scan::Tabled<#event_type>));
        // LLVM sees through a `match`, where it would load from an array of the states.
        let states = self.machine.states.iter().enumerate().rev().map(|(number, own)| {
            let this = macro_ident(&self.machine.ident);
            let ident = macro_ident(&own.ident);
            let number = if number == 0 { quote!(_) } else { quote!(#number) };
            quote!(#number => #this::#ident {},)
        });
        quote! {
            #tables
            #maker

            #[automatically_derived]
            #head {
                type Table = __Steps;

                const TABLE: &'static __Steps = &__STEPS;
                const RUNS: &'static [__rt::scan::Run] = #runs;

                #[inline]
                fn symbol_of(#event: &#event_type) -> __rt::primitive::u8 { #symbol }

                #[inline]
                fn state_number(&self) -> __rt::usize { Self::__enumaton_kind(self) as __rt::usize }

                #[inline]
                fn from_state_number(#state: __rt::usize) -> Self {
                    match #state { #(#states)* }
                }
            }
        }
    }

    fn scan_tables(&self, plan: &Plan<'_>) -> TokenStream {
        let Plan { symbols, next, output_numbers, .. } = plan;
        let states = Literal::usize_unsuffixed(self.machine.states.len());
        let matches = self.symbol_matches(plan);
        let has_outputs = !plan.outputs.is_empty();
        let (table, steps) = match plan.layout {
            Layout::Paired => (
                quote!(Packed<#states, #symbols, { #symbols * #symbols }>),
                quote!(__Steps::new(&__NEXT)),
            ),
            Layout::Packed => (quote!(Packed<#states, #symbols>), quote!(__Steps::new(&__NEXT))),
            Layout::Grid => (quote!(Grid<#states, __CELLS>), quote!(__NEXT)),
        };
        let outputs = has_outputs.then(|| {
            quote!(static __OUTPUTS: __Grid = __Grid::new(&__CLASSES, __MATCHES, #output_numbers, 0);)
        });
        let flags = (has_outputs && plan.layout != Layout::Grid).then(|| {
            quote!(static __FLAGS: __rt::scan::Flags<#symbols> = __rt::scan::Flags::new(&__OUTPUTS);)
        });
        let runs = plan.byte_patterns.as_ref().map(|_| {
            let outputs = if has_outputs { quote!(Some(&__OUTPUTS)) } else { quote!(None) };
            quote!(static __RUNS: [__rt::scan::Run; #states] = __rt::scan::runs(&__NEXT, __rt::#outputs);)
        });
        quote! {
            #matches
            const __CLASSES: __rt::scan::Classes = __rt::scan::Classes::new(__MATCHES);
            const __CELLS: __rt::usize = __rt::scan::cells(&__CLASSES, #states);
            type __Grid = __rt::scan::Grid<#states, __CELLS>;
            const __NEXT: __Grid = __Grid::new(&__CLASSES, __MATCHES, #next, #states);
            type __Steps = __rt::scan::#table;
            static __STEPS: __Steps = #steps;
            #outputs
            #flags
            #runs
        }
    }

    /// Which patterns match which symbols. rustc tries them, so a constant means what it does in a `match`.
    fn symbol_matches(&self, plan: &Plan<'_>) -> TokenStream {
        let events = &self.machine.events;
        let [matches, byte] = ["matches", "byte"].map(local);
        let Some(patterns) = &plan.byte_patterns else {
            let columns = events.columns();
            let meanings = match events.origin {
                Origin::UserType => self.meanings(),
                _ => {
                    let each = 0..columns;
                    quote!([#([#each, #columns]),*])
                }
            };
            return quote!(const __MATCHES: &[[__rt::bool; #columns + 1]] = &__rt::scan::matches_of_events(#meanings););
        };
        let count = patterns.len();
        quote! {
            const __MATCHES: &[[__rt::bool; #count]] = &{
                let (mut #matches, mut #byte) = ([[false; #count]; 256], 0);
                while #byte < 256 {
                    #matches[#byte] = [#(__rt::matches!(#byte as __rt::primitive::u8, #patterns)),*];
                    #byte += 1;
                }
                #matches
            };
        }
    }

    /// A function from an output's number and its event to its value.
    fn output_maker(&self, plan: &Plan<'_>) -> Option<TokenStream> {
        plan.outputs.first()?;
        let Types { head, generics, event_type, .. } = &self.types;
        let [number, event, value] = ["number", "event", "value"].map(local);
        let ty = &self.machine.signature.output;
        let arms = (1_usize..).zip(&plan.outputs).map(|(own, (rule, output))| {
            let body = quote!({ let #value: #ty = #output; #value });
            if !rule.variables.iter().any(|name| uses(output, &unraw(name))) {
                return quote!(#own => #body);
            }
            let pattern = unlinted(rule.pattern.clone(), &rule.variables);
            quote!(#own => match *#event { #pattern => #body _ => __rt::unreachable!() },)
        });
        Some(quote! {
            #head {
                #[inline]
                fn __enumaton_output #generics(#number: __rt::usize, #event: &#event_type) -> #ty {
                    match #number { #(#arms)* _ => __rt::unreachable!() }
                }
            }
        })
    }
}
