//! The structs' methods. Unless `direct.rs` takes the step, each puts its struct into the enum, calls
//! `handle`, and takes the next one out.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::direct::Direct;
use super::generics::{MethodGenerics, instance};
use super::{Step, View, Views};
use crate::machine::analysis::TypedStep;
use crate::machine::items::methods::{Arguments, parameter};
use crate::machine::types::Types;
use crate::machine::user_code::scope::Access;
use crate::shared::editor::with_plain_types;
use crate::shared::input::named;
use crate::shared::lints::allow_many_arguments;
use crate::shared::names::{local, unraw};
use crate::shared::runtime::with_parameters;
use crate::shared::spans::macro_ident;

impl Views<'_> {
    pub fn methods(&self, state: usize, steps: &[Step<'_>]) -> TokenStream {
        let View { item, ty, .. } = &self.structs[state];
        let mut parameters = vec![parameter("ctx")];
        let mut methods = TokenStream::new();
        let mut functions = TokenStream::new();
        for step in steps {
            if let Some((method, function)) = self.method(step, &mut parameters) {
                methods.extend(method);
                functions.extend(function);
            }
        }
        if methods.is_empty() {
            return methods;
        }
        let (generics, _, clause) = item.generics.split_for_impl();
        let head = quote!(impl #generics #ty #clause);
        let methods = quote!(#head { #methods });
        let methods = with_parameters(
            &parameters,
            &with_plain_types(methods, &|| self.generator.users_types()),
        );
        quote!(#methods #head { #functions })
    }

    /// The method, and a private function with the user's code if it calls one.
    fn method(
        &self,
        step: &Step<'_>,
        parameters: &mut Vec<Ident>,
    ) -> Option<(TokenStream, TokenStream)> {
        let generator = self.generator;
        let (typed, outcome) = step;
        let machine = generator.machine;
        let Types { asyncness, wait, output, error, .. } = &generator.types;
        let vis = &machine.vis;
        let method = self.typestate.methods.get(typed.event)?.as_ref()?;
        let variant = machine.events.variants().get(typed.event)?;
        let arguments = generator.arguments(variant);
        let Arguments { names, types, event } = &arguments;
        parameters.extend_from_slice(names);
        let (context, ctx) = generator.context_parameter(Access::Mutable);

        let target = &outcome.as_ref().or_else(|| self.structs.get(*typed.ends.first()?))?.ty;
        let success = if machine.signature.output.is_some() {
            quote!((#target, #output))
        } else {
            target.clone()
        };
        let can_stop = typed.may_refuse || machine.signature.error.is_some();
        let result = if can_stop {
            quote!(__rt::Result<#success, __rt::Stopped<Self, #error>>)
        } else {
            success.clone()
        };
        let result = generator.result(quote!(-> #result));
        let signature = self.outside_machine(&quote!((self, #(#names: #types,)* #context) #result));
        let direct = self.direct_step(step, variant, types, (&signature, &success));
        let MethodGenerics { parameters, arguments, clause, left_out } = match &direct {
            Some(direct) => &direct.generics,
            None => &self.generics_of_handle(typed, &signature),
        };
        let name = format_ident!("__enumaton_typed{}", typed.event);
        let body = match &direct {
            Some(_) => {
                let call = quote!(Self::#name::<#(#arguments),*>(self, #(#names,)* #ctx) #wait);
                if can_stop { quote!(__rt::Ok(#call)) } else { call }
            }
            None => {
                let ctx = context.as_ref().map(|_| ctx);
                let machine_type = instance(&machine.ident, &machine.generics, left_out);
                self.through_handle(step, &machine_type, &quote!(#event, #ctx), can_stop)
            }
        };
        let body = generator.body(body);
        let doc = self.doc(variant, typed, can_stop);
        let deprecation = named(&variant.attrs, "deprecated");
        let must_use = (!can_stop && asyncness.is_none())
            .then(|| quote!(#[must_use = "this consumes the state and returns the next"]));
        let width = allow_many_arguments(1 + names.len() + context.iter().count());
        let method = quote! {
            #doc
            #width
            #(#deprecation)*
            #must_use
            #[inline]
            #vis #asyncness fn #method #parameters #signature #clause { #body }
        };
        let function = direct.as_ref().map(|Direct { signature, body, .. }| {
            let lints = &machine.states[typed.from].allowed_lints;
            let width = allow_many_arguments(2 + names.len());
            quote!(#lints #width #[inline] #asyncness fn #name #parameters #signature #clause { #body })
        });
        Some((method, function.unwrap_or_default()))
    }

    fn through_handle(
        &self,
        step: &Step<'_>,
        machine_type: &TokenStream,
        arguments: &TokenStream,
        can_stop: bool,
    ) -> TokenStream {
        let [machine, value, output, error] = ["machine", "value", "output", "error"].map(local);
        let Types { wait, turbofish, .. } = &self.generator.types;
        let stop = if can_stop {
            quote!(return __rt::Err(__rt::Stopped { machine: #machine, error: #error }))
        } else {
            quote!(__rt::unreachable!())
        };
        let ends = step.0.ends.iter().map(|&end| {
            let success = self.success(step, end, &quote!(#value), &quote!(#output));
            let success = if can_stop { quote!(__rt::Ok(#success)) } else { success };
            let ty = &self.structs[end].ty;
            quote! {
                let #machine = match <#ty as __rt::TryFrom<#machine_type>>::try_from(#machine) {
                    __rt::Ok(#value) => return #success,
                    __rt::Err(#machine) => #machine,
                };
            }
        });
        quote! {
            let mut #machine: #machine_type = __rt::From::from(self);
            let #output = match <#machine_type>::handle #turbofish(&mut #machine, #arguments) #wait {
                __rt::Ok(#output) => #output,
                __rt::Err(#error) => #stop,
            };
            #(#ends)*
            __rt::unreachable!("a method of the machine has changed its state behind the rules")
        }
    }

    /// What a step gives when it ends with `value`, the struct of the state `end`.
    pub fn success(
        &self,
        (_, outcome): &Step<'_>,
        end: usize,
        value: &TokenStream,
        output: &TokenStream,
    ) -> TokenStream {
        let machine = self.generator.machine;
        let value = outcome.as_ref().map_or_else(
            || value.clone(),
            |outcome| {
                let name = &outcome.item.ident;
                let variant = macro_ident(&machine.states[end].ident);
                quote!(#name::#variant(#value))
            },
        );
        if machine.signature.output.is_some() { quote!((#value, #output)) } else { value }
    }

    fn doc(&self, event: &syn::Variant, step: &TypedStep<'_>, can_stop: bool) -> TokenStream {
        let own = named(&event.attrs, "doc");
        let default = super::default_doc(
            &event.attrs,
            format!(" Handles the event `{}`.", unraw(&event.ident)),
        );
        let errors = can_stop.then(|| {
            let when = match (step.may_refuse, self.generator.machine.signature.error.is_some()) {
                (true, true) => " If the state refuses the event, or a body fails.",
                (true, false) => " If the state refuses the event, which the error then holds.",
                (false, _) => " If a body fails.",
            };
            quote! {
                ///
                /// # Errors
                ///
                #[doc = #when]
                /// The machine comes back beside the error.
            }
        });
        quote!(#(#own)* #default #errors)
    }
}
