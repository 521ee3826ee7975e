//! Entry and exit hooks, and the observer. Each hook is written once, in a function that every
//! transition calls, and a machine without any gets neither the functions nor the calls.

use proc_macro2::TokenStream;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Expr, ExprBlock, Stmt};

use crate::machine::generator::Generator;
use crate::machine::model::{Group, State};
use crate::machine::types::Types;
use crate::machine::user_code::scope::{Access, Scope, state_pattern};
use crate::shared::fragments::tail;
use crate::shared::names::local;
use crate::shared::spans::{macro_ident, relocate};

impl Generator<'_> {
    /// The first part of a transition, while the old state is intact.
    pub fn leave_state(&self) -> TokenStream {
        let from = local("from");
        let note = (self.effects.exits_groups || self.effects.enters || self.effects.times_groups)
            .then(|| quote!(let #from = Self::__enumaton_kind(self);));
        let exit = self.call_exit_state();
        quote!(#note #exit)
    }

    pub fn leave_groups(&self, to: &TokenStream) -> Option<TokenStream> {
        let from = local("from");
        self.call_exit_groups(quote!(#from, __rt::Some(#to)))
    }

    /// The last part of a transition, once the new state is in place.
    pub fn arrive(&self) -> TokenStream {
        let Types { ctx, listener, .. } = &self.types;
        let from = local("from");
        let slots = self.restarted_slots();
        let enter = self.call_enter(quote!(__rt::Some(#from), #ctx));
        quote!(__rt::Listener::moved(#listener, #slots); #enter)
    }

    /// Enters the current state from outside the machine.
    pub fn start(&self, ctx: &TokenStream) -> TokenStream {
        let enter = self.call_enter(quote!(__rt::None, #ctx));
        let done = self.only_done(ctx);
        quote!(#enter #done)
    }

    /// Leaves the current state and all its groups, as a parent does with its child.
    pub fn stop(&self) -> TokenStream {
        let state = self.call_exit_state();
        let groups = self.call_exit_groups(quote!(Self::__enumaton_kind(self), __rt::None));
        quote!(#state #groups)
    }

    fn call_exit_state(&self) -> Option<TokenStream> {
        let ctx = &self.types.ctx;
        self.effects.exits_state.then(|| {
            let call = self.call("__enumaton_exit_state", quote!(self, #ctx));
            quote!(#call;)
        })
    }

    fn call_exit_groups(&self, from_and_to: TokenStream) -> Option<TokenStream> {
        let ctx = &self.types.ctx;
        self.effects.exits_groups.then(|| {
            let call = self.call("__enumaton_exit_groups", quote!(#from_and_to, #ctx));
            quote!(#call;)
        })
    }

    fn call_enter(&self, from_and_ctx: TokenStream) -> Option<TokenStream> {
        self.effects.enters.then(|| {
            let call = self.call("__enumaton_enter", quote!(self, #from_and_ctx));
            quote!(#call;)
        })
    }

    pub fn hook_functions(&self) -> TokenStream {
        let Types { asyncness, generics, eventless, kind, context, ctx, .. } = &self.types;
        let [from, to] = ["from", "to"].map(local);
        let mut functions = TokenStream::new();
        let mut add = |name: TokenStream, parameters: TokenStream, body: TokenStream| {
            functions.extend(quote! {
                #[inline]
                #asyncness fn #name #generics(#parameters, #ctx: &mut #context) #eventless { #body }
            });
        };
        if self.effects.exits_state {
            add(quote!(__enumaton_exit_state), quote!(&mut self), self.exit_state());
        }
        if self.effects.exits_groups {
            let parameters = quote!(#from: #kind, #to: __rt::Option<#kind>);
            add(quote!(__enumaton_exit_groups), parameters, self.exit_groups());
        }
        if self.effects.enters {
            let parameters = quote!(&mut self, #from: __rt::Option<#kind>);
            add(quote!(__enumaton_enter), parameters, self.enter());
        }
        functions
    }

    fn hook(&self, hook: Option<&Expr>, scope: Scope<'_>) -> Option<TokenStream> {
        hook.map(|hook| self.with_names(&statements(hook), scope, Access::Mutable))
    }

    pub fn for_each_state(&self, code: &dyn Fn(&State) -> TokenStream) -> TokenStream {
        let arms = self.machine.states.iter().filter_map(|state| {
            let pattern = state_pattern(state);
            let code = code(state);
            let lints = &state.allowed_lints;
            (!code.is_empty()).then(|| quote!(#lints #pattern => { #code }))
        });
        quote!(match self { #(#arms)* _ => {} })
    }

    fn call_children(&self, state: &State, method: &str) -> Vec<TokenStream> {
        let ctx = &self.types.ctx;
        self.regions(state)
            .iter()
            .map(|region| self.call_child(region, method, quote!(#ctx)))
            .collect()
    }

    fn exit_state(&self) -> TokenStream {
        self.for_each_state(&|state| {
            let children = self.call_children(state, "exit_to_outside").into_iter().rev();
            let own = self.hook(state.hooks.exit.as_ref(), Scope::of(state));
            quote!(#(#children;)* #own)
        })
    }

    /// A pattern for the kinds of a group's states.
    pub fn kinds_in(&self, group: &Group) -> TokenStream {
        let kind = &self.types.kind;
        let members =
            group.states.iter().map(|&state| macro_ident(&self.machine.states[state].ident));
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
            let members = self.kinds_in(group);
            let hook = self.hook(hook(group), Scope::EMPTY)?;
            Some(quote!(if __rt::matches!(#inside, #members) && !__rt::matches!(#outside, __rt::Some(#members)) #hook))
        });
        crossings.collect()
    }

    fn exit_groups(&self) -> TokenStream {
        let from = local("from");
        let to = local("to");
        let hooks = self.crossings(&quote!(#from), &quote!(#to), |group| group.hooks.exit.as_ref());
        let inside_out = hooks.iter().rev();
        quote!(#(#inside_out)*)
    }

    fn enter(&self) -> TokenStream {
        let from = local("from");
        let to = local("to");
        let groups =
            self.crossings(&quote!(#to), &quote!(#from), |group| group.hooks.enter.as_ref());
        let state = self.for_each_state(&|state| {
            let own = self.hook(state.hooks.enter.as_ref(), Scope::of(state));
            let children = self.call_children(state, "enter_from_outside");
            quote!(#own #(#children;)*)
        });
        let observer = self.machine.observer.as_ref().map(|observer| {
            let call = self.call_hook(observer, &[quote!(#from), quote!(#to)]);
            quote!(if let __rt::Some(#from) = #from #call)
        });
        quote! {
            let #to = Self::__enumaton_kind(self);
            #(#groups)*
            #state
            #observer
        }
    }

    pub fn event_hook(&self) -> Option<TokenStream> {
        let event = &self.types.event;
        self.machine.event_hook.as_ref().map(|hook| self.call_hook(hook, &[quote!(&#event)]))
    }

    /// A closure is inlined, so that it can await as any other hook can.
    fn call_hook(&self, hook: &Expr, arguments: &[TokenStream]) -> TokenStream {
        let call = match hook {
            Expr::Closure(closure) => {
                let parameters = closure.inputs.iter();
                let body = statements(&closure.body);
                // Without the call, clippy objects to a parameter that starts with `_`.
                quote!(#(let #parameters = ::core::convert::identity(#arguments);)* #body)
            }
            // Were it called by its own name, rustc would suggest missing arguments in the attribute.
            Expr::Path(function) => {
                let hook = relocate(&local("hook"), function.span());
                let arguments = relocate(&quote!(#(#arguments),*), function.span());
                quote!(let #hook = &#function; #hook(#arguments);)
            }
            function => quote!((#function)(#(#arguments),*);),
        };
        self.with_names(&call, Scope::EMPTY, Access::Mutable)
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
