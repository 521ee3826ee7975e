//! What a status enum and its kind have beyond any machine's.

use proc_macro2::TokenStream;
use quote::quote;

use super::methods::parameter;
use crate::machine::analysis::Edge;
use crate::machine::generator::Generator;
use crate::machine::types::Types;
use crate::machine::user_code::scope::Access;
use crate::shared::spans::macro_ident;

impl Generator<'_> {
    pub fn status_methods(&self) -> Option<TokenStream> {
        let Types { asyncness, wait, generics, turbofish, error, .. } = &self.types;
        let vis = &self.machine.vis;
        let next = parameter("next");
        self.machine.is_status().then(|| {
            let (mutable, ctx) = self.context_parameter(Access::Mutable);
            let (shared, _) = self.context_parameter(Access::Shared);
            let ctx = mutable.as_ref().map(|_| ctx);
            quote! {
                /// Becomes `next`, and runs the hooks on the way.
                ///
                /// # Errors
                ///
                /// If the current state's `to` does not list `next`. The state is then unchanged.
                #[inline]
                #vis #asyncness fn transition_to #generics(&mut self, #next: Self, #mutable) -> __rt::Result<(), #error> {
                    self.handle #turbofish(#next, #ctx) #wait
                }

                /// Whether the current state's `to` lists `next`.
                #[inline]
                #[must_use]
                #vis fn can_transition_to #generics(&self, #next: &Self, #shared) -> __rt::bool {
                    self.can_handle #turbofish(#next, #ctx)
                }
            }
        })
    }

    pub fn status_lists(&self) -> Option<TokenStream> {
        let vis = &self.machine.vis;
        let kind = &self.types.kind;
        self.machine.is_status().then(|| {
            let next = self.neighbours(|edge| (edge.from, edge.to));
            let previous = self.neighbours(|edge| (edge.to, edge.from));
            quote! {
                impl #kind {
                    /// The states that this one can go to, in the order of their declaration.
                    #[must_use]
                    #vis const fn next_states(self) -> &'static [Self] { #next }

                    /// The states that can go to this one, in the order of their declaration.
                    #[must_use]
                    #vis const fn previous_states(self) -> &'static [Self] { #previous }
                }
            }
        })
    }

    /// `ends` gives the state that an edge is listed for, and the one that is listed.
    fn neighbours(&self, ends: fn(&Edge<'_>) -> (usize, usize)) -> TokenStream {
        let states = &self.machine.states;
        let kind = &self.types.kind;
        let mut lists = vec![Vec::new(); states.len()];
        self.analysis.edges.iter().map(ends).for_each(|(own, other)| lists[own].push(other));
        let lists = lists.into_iter().map(|mut list| {
            list.sort_unstable();
            let idents = list.into_iter().map(|state| macro_ident(&states[state].ident));
            quote!(&[#(#kind::#idents),*])
        });
        quote!(const __LISTS: &[&[#kind]] = &[#(#lists),*]; __LISTS[self as __rt::usize])
    }
}
