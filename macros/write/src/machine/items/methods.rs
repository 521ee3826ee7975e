//! The inherent methods that users call.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::{Generics, Variant};

use crate::machine::generator::Generator;
use crate::machine::model::{Origin, Signature};
use crate::machine::types::{Types, impl_head};
use crate::machine::user_code::scope::Access;
use crate::shared::absent::{absent_event_methods, absent_methods};
use crate::shared::editor::with_plain_types;
use crate::shared::generics::ImplHead;
use crate::shared::input::named;
use crate::shared::lints::{allow_many_arguments, allowed_lints};
use crate::shared::names::unraw;
use crate::shared::runtime::with_parameters;
use crate::shared::spans::{macro_ident, macro_member};
use crate::shared::tokens::replace_self;

/// The names that show in rustdoc. Their hygiene keeps them apart from an event's fields.
pub fn parameter(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// An event's fields as a method's parameters.
pub struct Arguments {
    pub names: Vec<Ident>,
    pub types: Vec<TokenStream>,
    /// The event that they make.
    pub event: TokenStream,
}

impl Generator<'_> {
    pub fn public_methods(&self, scan: &TokenStream) -> TokenStream {
        let mut parameters = vec![parameter("event"), parameter("ctx")];
        parameters.extend(self.machine.is_status().then(|| parameter("next")));
        if self.machine.scan.is_some() {
            parameters.push(parameter("events"));
            parameters.push(parameter("output"));
        }
        let mut events = Vec::new();
        for (index, variant) in self.machine.events.variants().iter().enumerate() {
            events.push(self.event_method(index, variant, &mut parameters));
        }
        let head = &self.types.head;
        let handle = self.handle();
        let entry = self.run_entry_hooks();
        let predicates = self.predicates();
        let timers = self.scheduled_event();
        let settle = self.settle_method();
        let explain = self.explaining_methods();
        let status = self.status_methods();
        let methods = quote!(#head { #handle #status #explain #scan #(#events)* #entry #settle #timers #predicates });
        with_parameters(&parameters, &with_plain_types(methods, &|| self.users_types()))
    }

    pub fn absent_methods(&self) -> TokenStream {
        let machine = self.machine;
        let of_machine = absent_methods(
            impl_head(machine),
            &[
                ("explain", !machine.explains),
                ("scan", machine.scan.is_none()),
                ("help", !machine.text.options.has_help),
                ("to", !machine.is_status()),
                ("kind", machine.is_status()),
                ("wrapper", true),
            ],
        );
        let kind = ImplHead { ident: &machine.kind, generics: &Generics::default() };
        let of_kind = absent_methods(kind, &[("state", machine.is_status())]);
        let own = machine.events.list.iter().filter(|_| machine.events.origin == Origin::UserType);
        let own: Vec<_> = own.map(|event| event.name.clone()).collect();
        let of_events = absent_event_methods(impl_head(machine), &own);
        quote!(#of_machine #of_kind #of_events)
    }

    /// Every type of the user's that a method's signature may hold.
    pub fn users_types(&self) -> TokenStream {
        let Signature { event, context, error, output, .. } = &self.machine.signature;
        let fields = self.machine.events.field_types();
        let ident = &self.machine.ident;
        quote!(#ident #event #context #error #output #(#fields)*)
    }

    /// The context as a last parameter, if there is one, and as an argument for the private functions.
    pub fn context_parameter(&self, access: Access) -> (Option<TokenStream>, TokenStream) {
        let ctx = parameter("ctx");
        let reference = access.reference();
        match &self.machine.signature.context {
            Some(context) => (Some(quote!(#ctx: #reference #context)), quote!(#ctx)),
            None => (None, quote!(#reference ())),
        }
    }

    fn handle(&self) -> TokenStream {
        let Types {
            turbofish,
            asyncness,
            wait,
            generics,
            clause,
            runnable,
            event_type,
            output,
            error,
            ..
        } = &self.types;
        let vis = &self.machine.vis;
        let event = parameter("event");
        let doc = self.handle_doc();
        let (mutable, mutable_ctx) = self.context_parameter(Access::Mutable);
        let (shared, shared_ctx) = self.context_parameter(Access::Shared);
        let result = self.result(quote!(-> __rt::Result<#output, #error>));
        quote! {
            #doc
            #[doc(alias("process_event", "dispatch", "consume", "send", "transition"))]
            #[inline]
            #vis #asyncness fn handle #generics(&mut self, #event: #event_type, #mutable) #result #clause {
                let __step = Self::__enumaton_step #turbofish(self, #event, #mutable_ctx, &mut ()) #wait;
                <Self as #runnable>::result_of(self, __step)
            }

            /// Whether the current state would accept `event`. Runs guards and nothing else.
            #[inline]
            #[must_use]
            #vis fn can_handle #generics(&self, #event: &#event_type, #shared) -> __rt::bool #clause {
                Self::__enumaton_verdict #turbofish(self, #event, #shared_ctx) == __rt::Verdict::Accepts
            }
        }
    }

    fn event_method(
        &self,
        index: usize,
        variant: &Variant,
        parameters: &mut Vec<Ident>,
    ) -> Option<TokenStream> {
        let machine = self.machine;
        let Types {
            turbofish, asyncness, wait, generics, clause, output, error, no_output, ..
        } = &self.types;
        let vis = &machine.vis;
        let method = machine.events.list[index].method.as_ref()?;
        let Arguments { names, types, event } = self.arguments(variant);
        parameters.extend_from_slice(&names);
        let (context, ctx) = self.context_parameter(Access::Mutable);
        let ctx = context.as_ref().map(|_| ctx);
        let call = quote!(self.handle #turbofish(#event, #ctx) #wait);

        // The result of an `async fn` implies no bounds.
        let clause = if asyncness.is_some() { &self.types.eventless } else { clause };
        let can_fail = machine.signature.error.is_some() || self.analysis.may_be_refused[index];
        let (result, body) = match &machine.signature.output {
            _ if can_fail => (quote!(-> __rt::Result<#output, #error>), call),
            _ if self.effects.has_children => (
                machine.signature.output.as_ref().map(|_| quote!(-> #output)).unwrap_or_default(),
                quote!(__rt::unless_deferred(#call)),
            ),
            Some(_) => (quote!(-> #output), quote!(__rt::Result::unwrap_or(#call, #no_output))),
            None => (TokenStream::new(), quote!(let _ = #call;)),
        };
        let result = self.result(result);
        let body = self.body(body);
        let doc = self.event_doc(variant, can_fail);
        let deprecation = named(&variant.attrs, "deprecated");
        let lints = allowed_lints(&variant.attrs);
        let width = allow_many_arguments(1 + names.len() + context.iter().count());
        Some(quote! {
            #doc
            #lints
            #width
            #(#deprecation)*
            #[inline]
            #vis #asyncness fn #method #generics(&mut self, #(#names: #types,)* #context) #result #clause {
                #body
            }
        })
    }

    pub fn arguments(&self, variant: &Variant) -> Arguments {
        let names = variant.fields.iter().enumerate().map(|(position, field)| match &field.ident {
            Some(name) => macro_ident(name),
            None if variant.fields.len() == 1 => format_ident!("value"),
            None => format_ident!("value{position}"),
        });
        let ident = macro_ident(&variant.ident);
        let names = names.collect::<Vec<_>>();
        let members = variant.fields.members().map(|member| macro_member(&member));
        Arguments {
            event: quote!(__Event::#ident { #(#members: #names),* }),
            types: variant.fields.iter().map(|field| self.outside_event_enum(&field.ty)).collect(),
            names,
        }
    }

    /// In an event's field, `Self` is the event enum.
    pub fn outside_event_enum(&self, ty: &syn::Type) -> TokenStream {
        replace_self(ty, &self.types.event_type)
    }

    fn run_entry_hooks(&self) -> Option<TokenStream> {
        let Types { asyncness, generics, eventless, .. } = &self.types;
        let vis = &self.machine.vis;
        let (context, ctx) = self.context_parameter(Access::Mutable);
        self.machine.methods.run_entry_hooks.then(|| {
            let start = self.start(&ctx);
            quote! {
                /// Runs the entry hooks of the current state, as if the machine had just come to it from
                /// outside: its groups', its own and its nested machines'.
                ///
                /// Building a value runs no hook, so call this once for the first state.
                #vis #asyncness fn run_entry_hooks #generics(&mut self, #context) #eventless { #start }
            }
        })
    }

    fn settle_method(&self) -> Option<TokenStream> {
        let Types { asyncness, wait, generics, eventless, nested, .. } = &self.types;
        let vis = &self.machine.vis;
        let (context, ctx) = self.context_parameter(Access::Mutable);
        self.machine.methods.settle.then(|| {
            let call = quote!(<Self as #nested>::try_then_rules(self, #ctx, &mut ()) #wait);
            let (doc, result, body) = match &self.machine.signature.error {
                Some(error) => (
                    quote! {
                        ///
                        /// # Errors
                        ///
                        /// If the body of a rule fails.
                    },
                    quote!(-> __rt::Result<(), #error>),
                    call,
                ),
                None => (TokenStream::new(), TokenStream::new(), quote!(let _ = #call;)),
            };
            quote! {
                /// Tries the `then` rules now, as a step does at its end: for a first or a stored state,
                /// or after the context has changed.
                #doc
                #vis #asyncness fn settle #generics(&mut self, #context) #result #eventless { #body }
            }
        })
    }

    fn scheduled_event(&self) -> Option<TokenStream> {
        let Types { generics, event_type, .. } = &self.types;
        let vis = &self.machine.vis;
        let (context, ctx) = self.context_parameter(Access::Shared);
        self.machine.methods.scheduled_event.then(|| {
            let body = self.body(self.shortest_timer(&ctx));
            quote! {
                /// The event of the shortest of the current state's own `after` timers, and how long after
                /// the state was entered it is due.
                ///
                /// This is for a program that keeps the time itself. A `Runner` keeps every timer.
                #[must_use]
                #vis fn scheduled_event #generics(&self, #context) -> __rt::Option<(__rt::Duration, #event_type)> {
                    #body
                }
            }
        })
    }

    fn predicates(&self) -> TokenStream {
        let machine = self.machine;
        let vis = &self.machine.vis;
        let predicate = |name: &Ident, doc: String, test: TokenStream| {
            quote! {
                #[doc = #doc]
                #[inline]
                #[must_use]
                #vis const fn #name(&self) -> __rt::bool { #test }
            }
        };
        // A `match` in each of these would cost rustc time in the square of the states.
        let states = machine.states.iter().filter_map(|state| {
            let kind = &self.types.kind;
            let ident = macro_ident(&state.ident);
            let doc = format!(" Whether the state is `{}`.", unraw(&state.ident));
            Some(predicate(
                state.predicate.as_ref()?,
                doc,
                quote!(Self::__enumaton_kind(self) as __rt::usize == #kind::#ident as __rt::usize),
            ))
        });
        let groups = machine.groups.iter().filter_map(|group| {
            Some(predicate(
                group.predicate.as_ref()?,
                self.group_doc(group),
                self.is_one_of(&group.states),
            ))
        });
        quote!(#(#states)* #(#groups)*)
    }
}
