//! A step that is one rule and nothing else runs that rule on the struct itself.
//!
//! Going through the enum is not free: LLVM cannot fold a tag that is kept in a field's niche. The
//! `typed` benchmark counts both ways.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Pat;

use super::super::methods::Arguments;
use super::super::scope::Scope;
use super::super::transition::{fill, value_local};
use super::super::types::Types;
use super::Views;
use super::steps::Step;
use crate::machine::model::{Action, Alternative, Body, Ending, Field, Rule, Source, bindings};
use crate::shared::gather::Gather;
use crate::shared::names::{field_local, local, member_name};
use crate::shared::quote::quote;
use crate::shared::spans::quiet_member;
use crate::shared::tokens::{can_be_copied, uses};

/// The parts of a private function of the struct's.
pub struct Direct {
    pub signature: TokenStream,
    pub body: TokenStream,
}

impl Views<'_> {
    /// `None` if the step has to go through `handle`.
    pub(super) fn direct_step(
        &self,
        step: &Step<'_>,
        arguments: &Arguments,
        success: &TokenStream,
    ) -> Option<Direct> {
        let (generator, typed) = (self.generator, step.0);
        let (rule, alternative) =
            typed.only_rule.filter(|_| !(generator.is_faulty || generator.is_in_editor))?;
        let Action::Run(body) = &rule.action else { return None };
        let targets = body.endings.iter().filter_map(|ending| Some(ending.target.as_ref()?.state));
        if !(targets.chain(Some(typed.from)).all(|state| self.is_inert(state))
            && self.stands_alone(body))
        {
            return None;
        }
        let values: Vec<_> =
            (0..arguments.names.len()).map(|index| local(&format!("argument{index}"))).gather();
        let event = self.bind_event(typed.event, rule, alternative)?;

        let (state, ty) = (&generator.machine.states[typed.from], &self.structs[typed.from].ty);
        let (references, places) =
            ((0..state.fields.len()).map(field_local), state.fields.iter().map(place));
        let is_own = state.rules.list.iter().any(|own| own.id == rule.id);
        let scope = Scope {
            hidden: &rule.variables,
            ..if is_own { Scope::of(state) } else { Scope::EMPTY }
        };
        let code = generator.run_to(body, scope, &|code| code, &|ending, output| {
            let (end, value) = self.next_struct(typed.from, ending);
            let success = self.success(step, end, &value, output);
            quote!(return #success;)
        });
        let Types { context, ctx, event: whole, .. } = &generator.types;
        let (old, types) = (local("old"), &arguments.types);
        // The state is bound last, so that what is left of it is dropped before the event, as by `handle`.
        let body = quote! {
            let #whole = (#(#values,)*);
            #event
            let mut #old = #old;
            #(let #references = &mut #places;)*
            #code
        };
        let signature = quote!((#old: #ty, #(#values: #types,)* #ctx: &mut #context) -> #success);
        Some(Direct {
            signature: self.outside_machine(&signature),
            body: self.outside_machine(&body),
        })
    }

    /// Whether nothing happens on entering or leaving the state.
    fn is_inert(&self, state: usize) -> bool {
        let machine = self.generator.machine;
        let state = &machine.states[state];
        let mut hooks =
            machine.groups_of(state).map(|group| &group.hooks).chain(Some(&state.hooks));
        machine.observer.is_none()
            && state.then.is_empty()
            && state.children().next().is_none()
            && hooks.all(|hooks| hooks.enter.is_none() && hooks.exit.is_none())
    }

    /// Whether the body neither looks at the enum nor can fail, which would have to hand the enum back.
    fn stands_alone(&self, body: &Body) -> bool {
        let code = fill(body, &mut |Ending { target, output }| {
            let values =
                target.iter().flat_map(|target| &target.fields).filter_map(|(_, source)| {
                    match source {
                        Source::Computed(value) => Some(value),
                        Source::Carried(_) => None,
                    }
                });
            quote!((#(#values,)* #output))
        });
        !body.endings.is_empty() && can_be_copied(&code) && !uses(&code, "Self")
    }

    /// A `let` that binds what the pattern does. `None` if that needs the whole event.
    fn bind_event(
        &self,
        event: usize,
        rule: &Rule,
        alternative: &Alternative,
    ) -> Option<TokenStream> {
        let (mut pattern, whole) = (alternative.pattern.clone(), &self.generator.types.event);
        let own = if alternative.event.is_some() { bindings(&mut pattern) } else { Vec::new() };
        if bindings(&mut rule.pattern.clone()).iter().any(|name| !own.contains(name)) {
            return None;
        }
        let declared =
            &self.generator.machine.events.generated.as_ref()?.item.variants.get(event)?.fields;
        Some(match pattern {
            Pat::TupleStruct(own) if !own.elems.is_empty() => {
                let parts = own.elems.iter();
                quote!(let (#(#parts,)*) = #whole;)
            }
            // In the pattern's order, which is the one that its variables are dropped by.
            Pat::Struct(own) => {
                let mut bindings = TokenStream::new();
                for syn::FieldPat { member, pat, .. } in &own.fields {
                    let position = declared
                        .members()
                        .position(|own| member_name(&own) == member_name(member))?;
                    let position = syn::Index::from(position);
                    bindings.extend(quote!(let #pat = #whole.#position;));
                }
                bindings
            }
            _ => TokenStream::new(),
        })
    }

    /// The state that an ending leads to, and its struct.
    fn next_struct(&self, from: usize, ending: &Ending) -> (usize, TokenStream) {
        let states = &self.generator.machine.states;
        let (end, values): (_, Vec<_>) = match &ending.target {
            None => (from, states[from].fields.iter().map(place).enumerate().gather()),
            Some(target) => {
                let values = target.fields.iter().map(|(index, source)| match source {
                    Source::Computed(_) => (*index, value_local(*index).into_token_stream()),
                    Source::Carried(carried) => {
                        (*index, place(&states[from].fields[carried.field]))
                    }
                });
                (target.state, values.gather())
            }
        };
        let fields = values.iter().map(|(index, value)| {
            let member = quiet_member(&states[end].fields[*index].member);
            quote!(#member: #value)
        });
        let name = &self.structs[end].item.ident;
        (end, quote!(#name { #(#fields),* }))
    }
}

/// A field of the consumed struct.
fn place(field: &Field) -> TokenStream {
    let (old, member) = (local("old"), quiet_member(&field.member));
    quote!(#old.#member)
}
