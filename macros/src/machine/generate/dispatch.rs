//! The `match` that finds the rule for an event, for `step` and for `accepts`.
//!
//! An arm that accepts returns. Any other event falls out of its `match` unmoved, and goes on to the
//! groups' rules and the enum's, each of which is written once.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lifetime;
use syn::spanned::Spanned;

use super::Generator;
use super::scope::{Scope, state_pattern};
use crate::machine::model::{Action, Rules, State};
use crate::shared::names::{field_local, local};
use crate::shared::spans::{quiet_span, relocate};
use crate::shared::tokens::uses;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Step,
    Accepts,
}

fn refusal() -> Lifetime {
    Lifetime::new("'__refused", Span::mixed_site())
}

impl Generator<'_> {
    pub(super) fn step_by_match(&self) -> TokenStream {
        let (search, event) = (self.search(Mode::Step), &self.types.event);
        let has_children =
            self.machine.states.iter().any(|state| state.children().next().is_some());
        let rebind = has_children.then(|| quote!(let mut #event = #event;));
        quote!(#rebind #search __rt::Ok(__rt::Err(#event)))
    }

    pub(super) fn accepts_by_match(&self) -> TokenStream {
        let search = self.search(Mode::Accepts);
        quote!(#search false)
    }

    /// A statement that returns if the event is accepted.
    fn search(&self, mode: Mode) -> TokenStream {
        let (machine, refusal) = (self.machine, refusal());
        let states = machine.states.iter().map(|state| {
            let (pattern, children) = (state_pattern(state), self.offer_to_children(state, mode));
            let rules = self.rules(&state.rules, Some(state), mode);
            let inherits_nothing = state.is_terminal().then(|| quote!(break #refusal;));
            quote!(#pattern => { #children #rules #inherits_nothing })
        });
        let groups = machine.groups_outside_in().into_iter().rev();
        let groups = groups.filter(|group| !group.rules.list.is_empty()).map(|group| {
            let (is_member, rules) =
                (self.is_one_of(&group.states), self.rules(&group.rules, None, mode));
            quote!(if #is_member { #rules })
        });
        let shared = self.rules(&machine.rules, None, mode);
        // The closing arm keeps what follows from counting as unreachable where all are terminal.
        quote! {
            #refusal: {
                match self {
                    #(#states)*
                    _ => {}
                }
                #(#groups)*
                #shared
            }
        }
    }

    fn offer_to_children(&self, state: &State, mode: Mode) -> TokenStream {
        let (event, ctx, wait) = (&self.types.event, &self.types.ctx, &self.types.wait);
        let children: Vec<_> = state
            .children()
            .map(|(index, field)| (field_local(index), self.types.child(&field.ty), &field.ty))
            .collect();
        let output = local("output");
        match (&children[..], mode) {
            ([], _) => TokenStream::new(),
            (_, Mode::Accepts) => {
                let accepts = children
                    .iter()
                    .map(|(field, child, _)| quote!(#child::accepts(#field, #event, #ctx)));
                quote!(if #(#accepts)||* { return true; })
            }
            ([(field, child, _)], Mode::Step) => quote! {
                #event = match #child::step(#field, #event, #ctx) #wait? {
                    __rt::Ok(#output) => return __rt::Ok(__rt::Ok(#output)),
                    __rt::Err(#event) => #event,
                };
            },
            ([_, (.., second), ..], Mode::Step) => {
                let event_type = relocate(&self.types.event_type, second.span());
                let copy = quote_spanned!(quiet_span(second.span())=> <#event_type as __rt::Broadcast>::copy(&#event));
                let steps = children
                    .iter()
                    .map(|(field, child, _)| quote!(#child::step(#field, #copy, #ctx) #wait?));
                quote! {
                    let mut #output = false;
                    #(#output |= __rt::matches!(#steps, __rt::Ok(()));)*
                    if #output {
                        return __rt::Ok(__rt::Ok(()));
                    }
                }
            }
        }
    }

    fn rules(&self, rules: &Rules, state: Option<&State>, mode: Mode) -> TokenStream {
        if rules.list.is_empty() {
            return TokenStream::new();
        }
        let (event, refusal) = (&self.types.event, refusal());
        let scrutinee = if mode == Mode::Step { quote!(#event) } else { quote!(*#event) };
        let mut guards = rules.list.iter().filter_map(|rule| rule.guard.as_ref());
        let scope = Scope {
            reborrowed: state.filter(|_| guards.any(|guard| uses(&guard.condition, "self"))),
            ..state.map_or(Scope::EMPTY, Scope::of)
        };
        let arms = rules.list.iter().map(|rule| match (&rule.action, mode) {
            (Action::Reject, _) => self.deciding_arm(rule, scope, &quote!(break #refusal)),
            (_, Mode::Accepts) => self.deciding_arm(rule, scope, &quote!(return true)),
            (_, Mode::Step) => self.running_arm(rule, state, scope),
        });
        // As a statement of its own, clippy would object to the guards that leave it.
        quote!({ match #scrutinee { #(#arms)* _ => {} } })
    }
}
