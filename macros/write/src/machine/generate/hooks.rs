//! Entry and exit hooks, and the observer. Each hook is written once, in a function that every
//! transition calls, and a machine without any gets neither the functions nor the calls.

use proc_macro2::TokenStream;
use syn::{Expr, ExprBlock, Stmt};

use super::Generator;
use super::scope::{Access, Scope, state_pattern};
use super::types::Types;
use crate::machine::model::{Action, Group, Machine, State};
use crate::shared::fragments::tail;
use crate::shared::gather::Gather;
use crate::shared::names::{field_local, local};
use crate::shared::quote::quote;
use crate::shared::spans::quiet;

/// Which of the functions a machine needs.
pub struct Effects {
    pub exits_state: bool,
    pub exits_groups: bool,
    pub enters: bool,
    pub has_done: bool,
    pub has_children: bool,
    /// Whether a rule of the machine's own defers, and whether a nested machine's may.
    pub defers: bool,
    pub may_defer: bool,
    pub has_then: bool,
    /// Whether any timer may run, in a nested machine too.
    pub has_slots: bool,
    pub times_groups: bool,
}

impl Effects {
    pub fn of(machine: &Machine) -> Self {
        let has_children = machine.children().next().is_some();
        let defers = machine.every_rule().any(|rule| matches!(rule.action, Action::Defer));
        Self {
            defers,
            may_defer: defers || has_children,
            has_then: machine.has_then(),
            exits_state: has_children
                || machine.states.iter().any(|state| state.hooks.exit.is_some()),
            exits_groups: machine.groups.iter().any(|group| group.hooks.exit.is_some()),
            enters: machine.has_entry_hooks() || machine.observer.is_some(),
            has_children,
            has_slots: has_children || machine.all_timers().next().is_some(),
            times_groups: machine.groups.iter().any(|group| !group.timers.is_empty()),
            has_done: machine.states.iter().any(|state| state.done.is_some()),
        }
    }

    pub fn any(&self) -> bool {
        self.exits_state || self.exits_groups || self.enters
    }
}

impl Generator<'_> {
    /// The first part of a transition, while the old state is whole.
    pub(super) fn leave_state(&self) -> TokenStream {
        let (from, Types { ctx, wait, .. }) = (local("from"), &self.types);
        let note = (self.effects.exits_groups || self.effects.enters || self.effects.times_groups)
            .then(|| quote!(let #from = Self::__enumaton_kind(self);));
        let exit = self
            .effects
            .exits_state
            .then(|| quote!(Self::__enumaton_exit_state(self, #ctx) #wait;));
        quote!(#note #exit)
    }

    pub(super) fn leave_groups(&self, to: &TokenStream) -> Option<TokenStream> {
        let (from, Types { ctx, wait, .. }) = (local("from"), &self.types);
        self.effects
            .exits_groups
            .then(|| quote!(Self::__enumaton_exit_groups(#from, __rt::Some(#to), #ctx) #wait;))
    }

    /// The last part of a transition, once the new state is in place.
    pub(super) fn arrive(&self) -> TokenStream {
        let (from, Types { ctx, trail, wait, .. }) = (local("from"), &self.types);
        let slots = self.restarted_slots();
        let enter = self
            .effects
            .enters
            .then(|| quote!(Self::__enumaton_enter(self, __rt::Some(#from), #ctx) #wait;));
        quote!(__rt::Trail::moved(#trail, #slots); #enter)
    }

    /// Enters the current state from outside the machine.
    pub(super) fn start(&self, ctx: &TokenStream) -> TokenStream {
        let wait = &self.types.wait;
        let enter = self
            .effects
            .enters
            .then(|| quote!(Self::__enumaton_enter(self, __rt::None, #ctx) #wait;));
        let done = self.only_done(ctx);
        if self.is_faulty { TokenStream::new() } else { quote!(#enter #done) }
    }

    /// Leaves the current state and all its groups, as a parent does with its child.
    pub(super) fn stop(&self) -> TokenStream {
        let Types { ctx, wait, .. } = &self.types;
        let state = self
            .effects
            .exits_state
            .then(|| quote!(Self::__enumaton_exit_state(self, #ctx) #wait;));
        let groups = self
            .effects
            .exits_groups
            .then(|| quote!(Self::__enumaton_exit_groups(Self::__enumaton_kind(self), __rt::None, #ctx) #wait;));
        if self.is_faulty { TokenStream::new() } else { quote!(#state #groups) }
    }

    pub(super) fn hook_functions(&self) -> TokenStream {
        let Types { asyncness, lifetimes, eventless, kind, context, ctx, .. } = &self.types;
        let (from, to, effects) = (local("from"), local("to"), &self.effects);
        let function = |name: TokenStream, parameters: TokenStream, body: TokenStream| {
            quote! {
                #[inline]
                #asyncness fn #name #lifetimes(#parameters, #ctx: &mut #context) #eventless { #body }
            }
        };
        let functions = [
            effects.exits_state.then(|| {
                function(quote!(__enumaton_exit_state), quote!(&mut self), self.exit_state())
            }),
            effects.exits_groups.then(|| {
                function(
                    quote!(__enumaton_exit_groups),
                    quote!(#from: #kind, #to: __rt::Option<#kind>),
                    self.exit_groups(),
                )
            }),
            effects.enters.then(|| {
                function(
                    quote!(__enumaton_enter),
                    quote!(&mut self, #from: __rt::Option<#kind>),
                    self.enter(),
                )
            }),
        ];
        quote!(#(#functions)*)
    }

    fn hook(&self, hook: Option<&Expr>, scope: Scope<'_>) -> Option<TokenStream> {
        hook.map(|hook| self.with_names(&statements(hook), scope, Access::Mutable))
    }

    pub(super) fn for_each_state(&self, code: &dyn Fn(&State) -> TokenStream) -> TokenStream {
        let arms = self.machine.states.iter().filter_map(|state| {
            let (pattern, code) = (state_pattern(state), code(state));
            let lints = &state.allowed_lints;
            (!code.is_empty()).then(|| quote!(#lints #pattern => { #code }))
        });
        quote!(match self { #(#arms)* _ => {} })
    }

    fn call_children(&self, state: &State, method: &TokenStream) -> Vec<TokenStream> {
        let Types { ctx, wait, .. } = &self.types;
        let calls = state.children().map(|(index, field)| {
            let (child, field) = (self.types.child(&field.ty), field_local(index));
            quote!(#child::#method(#field, #ctx) #wait;)
        });
        calls.gather()
    }

    fn exit_state(&self) -> TokenStream {
        self.for_each_state(&|state| {
            let children = self.call_children(state, &quote!(exit_to_outside)).into_iter().rev();
            let own = self.hook(state.hooks.exit.as_ref(), Scope::of(state));
            quote!(#(#children)* #own)
        })
    }

    /// A pattern for the kinds of a group's states.
    pub(super) fn kinds_in(&self, group: &Group) -> TokenStream {
        let kind = &self.types.kind;
        let members = group.states.iter().map(|&state| quiet(&self.machine.states[state].ident));
        quote!(#(#kind::#members)|*)
    }

    /// The hooks, outside in, of the groups that hold the kind `inside` and not the optional `outside`.
    fn crossings(
        &self,
        inside: &TokenStream,
        outside: &TokenStream,
        hook: fn(&Group) -> Option<&Expr>,
    ) -> Vec<TokenStream> {
        let crossings = self.machine.groups_outside_in().into_iter().filter_map(|group| {
            let (members, hook) = (self.kinds_in(group), self.hook(hook(group), Scope::EMPTY)?);
            Some(quote!(if __rt::matches!(#inside, #members) && !__rt::matches!(#outside, __rt::Some(#members)) #hook))
        });
        crossings.gather()
    }

    fn exit_groups(&self) -> TokenStream {
        let (from, to) = (local("from"), local("to"));
        self.crossings(&quote!(#from), &quote!(#to), |group| group.hooks.exit.as_ref())
            .into_iter()
            .rev()
            .gather()
    }

    fn enter(&self) -> TokenStream {
        let (from, to) = (local("from"), local("to"));
        let groups =
            self.crossings(&quote!(#to), &quote!(#from), |group| group.hooks.enter.as_ref());
        let state = self.for_each_state(&|state| {
            let (own, children) = (
                self.hook(state.hooks.enter.as_ref(), Scope::of(state)),
                self.call_children(state, &quote!(enter_from_outside)),
            );
            quote!(#own #(#children)*)
        });
        let observer = self.machine.observer.as_ref().map(|observer| {
            // A closure is inlined, so that it can await as any other hook can.
            let call = match observer {
                Expr::Closure(closure) => {
                    let (parameters, kinds, body) =
                        (closure.inputs.iter(), [&from, &to], statements(&closure.body));
                    quote!(#(let #parameters = #kinds;)* #body)
                }
                function => quote!((#function)(#from, #to);),
            };
            let call = self.with_names(&call, Scope::EMPTY, Access::Mutable);
            quote!(if let __rt::Some(#from) = #from #call)
        });
        quote! {
            let #to = Self::__enumaton_kind(self);
            #(#groups)*
            #state
            #observer
        }
    }
}

/// Code whose value is dropped. A block loses its braces, which clippy would call needless.
fn statements(code: &Expr) -> TokenStream {
    match code {
        Expr::Block(ExprBlock { attrs, label: None, block }) if attrs.is_empty() => {
            let statements = &block.stmts;
            let end = matches!(statements.last(), Some(Stmt::Expr(_, None))).then(|| quote!(;));
            quote!(#(#statements)* #end)
        }
        _ => {
            let code = tail(code);
            quote!(#code;)
        }
    }
}
