//! A step that is one rule and nothing else runs that rule on the struct itself.
//!
//! Going through the enum is not free: LLVM cannot fold a tag that is kept in a field's niche. The
//! `typed` benchmark counts both ways. It also takes every parameter of the enum, which a caller would
//! have to spell out.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Pat, Variant};

use super::generics::MethodGenerics;
use super::{Step, Views};
use crate::machine::model::{Action, Alternative, Body, Ending, Field, Source};
use crate::machine::patterns::unlinted;
use crate::machine::step::transition::fill;
use crate::machine::types::Types;
use crate::machine::user_code::scope::Scope;
use crate::shared::names::{field_local, local, member_name, value_local};
use crate::shared::spans::{macro_member, macro_tokens};
use crate::shared::tokens::{can_be_copied, uses};

/// The parts of a private function of the struct's.
pub struct Direct {
    pub generics: MethodGenerics,
    pub signature: TokenStream,
    pub body: TokenStream,
}

impl Views<'_> {
    /// `None` if the step has to go through `handle`.
    pub fn direct_step(
        &self,
        step: &Step<'_>,
        variant: &Variant,
        types: &[TokenStream],
        (signature, success): (&TokenStream, &TokenStream),
    ) -> Option<Direct> {
        let generator = self.generator;
        let typed = step.0;
        let (rule, alternative) = typed.only_rule.filter(|_| !generator.is_in_editor)?;
        let Action::Run(body) = &rule.action else { return None };
        let targets = body.endings.iter().filter_map(Ending::state);
        if !(targets.chain(Some(typed.from)).all(|state| self.is_inert(state))
            && self.stands_alone(body))
        {
            return None;
        }
        let state = &generator.machine.states[typed.from];
        let ty = &self.structs[typed.from].ty;
        let references = (0..state.fields.len()).map(field_local);
        let places = state.fields.iter().map(place);
        let is_own = state.rules.contains(rule);
        let scope = Scope {
            hidden: &rule.variables,
            ..if is_own { Scope::of(state) } else { Scope::EMPTY }
        };
        let old = local("old");
        let Types { context, ctx, event, .. } = &generator.types;
        let code = generator.run_to(body, scope, &|code| code, &|ending, output| {
            let (end, value) = self.next_struct(typed.from, ending);
            let success = self.success(step, end, &value, output);
            // As in `handle`, a transition drops the old state before the event, and a panic after it.
            quote!(let #old = #old; return #success;)
        });
        let code = self.outside_machine(&quote!(#(let #references = &mut #places;)* #code));
        let own = &alternative.pattern;
        let generics = self.generics_of_code(typed.from, &quote!(#signature #own #code));

        let values: Vec<_> =
            (0..types.len()).map(|index| local(&format!("argument{index}"))).collect();
        let body = match self.event_type(typed.from, variant, &generics) {
            Some(event_type) => {
                let members = variant.fields.members().map(|member| macro_member(&member));
                let name = macro_tokens(&variant.ident);
                let pattern = unlinted(rule.pattern.clone(), &rule.variables);
                quote! {
                    let #event: #event_type = __Event::#name { #(#members: #values),* };
                    match #event { #pattern => { #code } _ => {} }
                    __rt::unreachable!()
                }
            }
            None => {
                let confirm = self.event_has_no_drop()?;
                let bindings = self.bind_fields(variant, alternative)?;
                quote!(#confirm let #event = (#(#values,)*); #bindings #code)
            }
        };
        let signature =
            quote!((mut #old: #ty, #(#values: #types,)* #ctx: &mut #context) -> #success);
        Some(Direct { generics, signature: self.outside_machine(&signature), body })
    }

    /// Whether nothing happens on entering or leaving the state.
    fn is_inert(&self, state: usize) -> bool {
        let machine = self.generator.machine;
        let state = &machine.states[state];
        let mut hooks =
            machine.groups_of(state).map(|group| &group.hooks).chain(Some(&state.hooks));
        machine.observer.is_none()
            && machine.event_hook.is_none()
            && state.then.is_empty()
            && !state.has_children()
            && hooks.all(|hooks| hooks.enter.is_none() && hooks.exit.is_none())
    }

    /// Whether the body neither looks at the enum nor can fail, which would have to hand the enum back.
    fn stands_alone(&self, body: &Body) -> bool {
        let code = fill(body, &mut |ending| {
            let values = ending.computed().into_iter().map(|(_, value)| value);
            let output = &ending.output;
            quote!((#(#values,)* #output))
        });
        !body.endings.is_empty()
            && !body.has_follow_ups()
            && can_be_copied(&code)
            && !uses(&code, "Self")
    }

    /// The event's fields can stand for it only if it has no `Drop`, which rustc confirms.
    fn event_has_no_drop(&self) -> Option<TokenStream> {
        let generics = &self.generator.machine.events.generated.as_ref()?.item.generics;
        let (parameters, arguments, clause) = generics.split_for_impl();
        let confirm = self.has_no_drop(&quote!(__Event #arguments));
        let signature = macro_tokens(&quote!(#parameters(_: &__Event #arguments) #clause));
        Some(quote!({ fn _confirm #signature { #confirm } }))
    }

    /// Binds what the pattern does, from a tuple of the event's fields.
    fn bind_fields(&self, variant: &Variant, alternative: &Alternative) -> Option<TokenStream> {
        let declared = &variant.fields;
        let fields = &self.generator.types.event;
        Some(match &alternative.pattern {
            Pat::TupleStruct(own) if !own.elems.is_empty() => {
                let parts = own.elems.iter();
                quote!(let (#(#parts,)*) = #fields;)
            }
            // In the pattern's order, which is the one that its variables are dropped by.
            Pat::Struct(own) => {
                let mut bindings = TokenStream::new();
                for syn::FieldPat { member, pat, .. } in &own.fields {
                    let position = declared
                        .members()
                        .position(|own| member_name(&own) == member_name(member))?;
                    let position = syn::Index::from(position);
                    bindings.extend(quote!(let #pat = #fields.#position;));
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
            None => (from, states[from].fields.iter().map(place).enumerate().collect()),
            Some(target) => {
                let values = target.fields.iter().map(|(index, source)| match source {
                    Source::Computed(_) => (*index, value_local(*index).into_token_stream()),
                    Source::Carried(carried) => {
                        (*index, place(&states[from].fields[carried.field]))
                    }
                });
                (target.state, values.collect())
            }
        };
        let fields = values.iter().map(|(index, value)| {
            let member = macro_member(&states[end].fields[*index].member);
            quote!(#member: #value)
        });
        let name = &self.structs[end].item.ident;
        (end, quote!(#name { #(#fields),* }))
    }
}

/// A field of the consumed struct.
fn place(field: &Field) -> TokenStream {
    let old = local("old");
    let member = macro_member(&field.member);
    quote!(#old.#member)
}
