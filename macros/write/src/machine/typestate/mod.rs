//! `#[machine(typestate)]`: a struct for each state, and an enum for each step that can end in several.

mod conversions;
mod direct;
mod generics;
mod steps;

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Attribute, Fields, Generics, Variant};

use crate::machine::analysis::TypedStep;
use crate::machine::generator::Generator;
use crate::machine::items::debug::debug;
use crate::machine::items::docs::default_doc;
use crate::machine::model::Typestate;
use crate::shared::generics::split_generics;
use crate::shared::input::{Enum, named};
use crate::shared::names::unraw;
use crate::shared::spans::{detached_tokens, macro_ident};
use crate::shared::tokens::{replace_self, uses};

/// A generated struct or enum.
struct View {
    item: Enum,
    /// With its arguments.
    ty: TokenStream,
    /// The machine's parameters and bounds that it lacks.
    rest: Generics,
}

/// A step, and its enum if it can end in several states.
type Step<'a> = (&'a TypedStep<'a>, Option<View>);

struct Views<'a> {
    generator: &'a Generator<'a>,
    typestate: &'a Typestate,
    /// The machine's type, as a path that is also valid in an expression.
    machine_type: TokenStream,
    /// One for each state.
    structs: Vec<View>,
    /// The bounds that the fields imply.
    outlives: Vec<TokenStream>,
}

/// The declarations, and what goes in the scope that has the runtime.
#[derive(Default)]
pub struct Items {
    pub types: TokenStream,
    pub impls: TokenStream,
}

impl Generator<'_> {
    pub fn typestate(&self) -> Items {
        let Some(typestate) = &self.machine.typestate else { return Items::default() };
        let this = macro_ident(&self.machine.ident);
        let (_, arguments, _) = self.machine.generics.split_for_impl();
        let arguments = arguments.as_turbofish();
        let mut views = Views {
            generator: self,
            typestate,
            machine_type: quote!(#this #arguments),
            structs: Vec::new(),
            outlives: generics::outlives(self.machine),
        };
        views.structs = (0..typestate.variants.len()).map(|state| views.of_state(state)).collect();
        let Items { types, impls } = views.items();
        // The editor would take each copy of a variant's or a field's name for another definition.
        if self.is_in_editor {
            Items { types: detached_tokens(&types), impls: detached_tokens(&impls) }
        } else {
            Items { types, impls }
        }
    }
}

impl Views<'_> {
    fn items(&self) -> Items {
        // A type whose name is taken has its error, and is left out.
        let mut items = Items::default();
        let mut names = HashSet::new();
        for neighbour in &self.typestate.neighbours {
            names.insert(neighbour.name.clone());
        }
        let is_declared: Vec<_> =
            self.structs.iter().map(|view| names.insert(view.item.ident.to_string())).collect();
        let steps = &self.generator.analysis.typed_steps;
        for (state, view) in
            self.structs.iter().enumerate().filter(|&(state, _)| is_declared[state])
        {
            items.types.extend(self.declaration(view));
            items.impls.extend(debug(&view.item, None));
            items.impls.extend(self.struct_conversions(state));
            let steps = &steps[steps.partition_point(|step| step.from < state)
                ..steps.partition_point(|step| step.from <= state)];
            let mut results = Vec::new();
            for step in steps {
                let outcome = (step.ends.len() != 1).then(|| self.of_step(step));
                if let Some(outcome) = &outcome
                    && step.ends.iter().all(|&end| is_declared[end])
                    && names.insert(outcome.item.ident.to_string())
                {
                    items.types.extend(self.declaration(outcome));
                    items.impls.extend(debug(&outcome.item, None));
                    items.impls.extend(self.outcome_conversion(outcome));
                }
                results.push((step, outcome));
            }
            items.impls.extend(self.methods(state, &results));
        }
        items
    }

    /// In the user's types and bounds, `Self` is the machine.
    fn outside_machine(&self, tokens: &dyn ToTokens) -> TokenStream {
        replace_self(tokens, &self.machine_type)
    }

    fn view(
        &self,
        ident: Ident,
        attrs: Vec<Attribute>,
        variants: Vec<Variant>,
        is_struct: bool,
    ) -> View {
        let machine = self.generator.machine;
        let types = variants.iter().flat_map(|variant| &variant.fields).map(|field| &field.ty);
        let (mut generics, rest) = split_generics(&machine.generics, &quote!(#(#types)*));
        generics::add_weakened_bounds(&mut generics, &rest);
        let arguments = generics.split_for_impl().1;
        let ty = quote!(#ident #arguments);
        View {
            item: Enum { attrs, vis: machine.vis.clone(), ident, generics, variants, is_struct },
            ty,
            rest,
        }
    }

    fn of_state(&self, state: usize) -> View {
        let mut variant = self.typestate.variants[state].clone();
        let attrs = std::mem::take(&mut variant.attrs);
        for field in &mut variant.fields {
            field.ty = syn::Type::Verbatim(self.outside_machine(&field.ty));
        }
        variant.ident = self.generator.machine.struct_name(state);
        self.view(variant.ident.clone(), attrs, vec![variant], true)
    }

    fn of_step(&self, step: &TypedStep<'_>) -> View {
        let machine = self.generator.machine;
        let variants = step.ends.iter().filter_map(|&end| {
            let ident = macro_ident(&machine.states[end].ident);
            let ty = &self.structs[end].ty;
            let doc = format!(" The step has ended in `{}`.", unraw(&ident));
            let bound = self.serde_bound(end);
            syn::parse2(quote!(#[doc = #doc] #ident(#bound #ty))).ok()
        });
        let state = unraw(&machine.states[step.from].ident);
        let event = &machine.events.list[step.event].name;
        let doc = format!(" The states that `{event}` can lead to from `{state}`.");
        let growth = machine.is_non_exhaustive.then(|| quote!(#[non_exhaustive]));
        let attrs =
            syn::parse::Parser::parse2(Attribute::parse_outer, quote!(#[doc = #doc] #growth));
        self.view(
            machine.outcome_name(step.from, step.event),
            attrs.unwrap_or_default(),
            variants.collect(),
            false,
        )
    }

    /// serde sees that a struct borrows from its input, but not that an enum of such structs does.
    fn serde_bound(&self, state: usize) -> Option<TokenStream> {
        let mut names = self.typestate.derives.iter().filter_map(|path| path.segments.last());
        let borrows = |field: &syn::Field| {
            field.ty.to_token_stream().to_string().contains('&')
                || named(&field.attrs, "serde").any(|attr| uses(attr, "borrow"))
        };
        let is_needed = names.any(|name| name.ident == "Deserialize")
            && self.typestate.variants[state].fields.iter().any(borrows);
        is_needed.then(|| {
            let bound = format!("{}: ::serde::Deserialize<'de>", self.structs[state].ty);
            quote!(#[serde(bound(deserialize = #bound))])
        })
    }

    fn declaration(&self, view: &View) -> TokenStream {
        let Enum { attrs, vis, ident, generics, variants, is_struct } = &view.item;
        let clause = &generics.where_clause;
        let derives = self.typestate.derives.iter();
        let ([only], true) = (&variants[..], is_struct) else {
            // No state of a step is more its default than another.
            let derives = derives
                .filter(|path| path.segments.last().is_none_or(|last| last.ident != "Default"));
            return quote!(#(#attrs)* #[derive(#(#derives),*)] #vis enum #ident #generics #clause { #(#variants,)* });
        };
        let fields = only.fields.iter().map(|syn::Field { attrs, ident, ty, .. }| {
            let doc = ident
                .as_ref()
                .and_then(|name| default_doc(attrs, format!(" The state's `{}`.", unraw(name))));
            let name = ident.iter().map(macro_ident);
            quote!(#doc #(#attrs)* #vis #(#name:)* #ty)
        });
        let body = match only.fields {
            Fields::Unit => quote!(#clause;),
            Fields::Unnamed(_) => quote!((#(#fields),*) #clause;),
            Fields::Named(_) => quote!(#clause { #(#fields),* }),
        };
        let blank_line = named(attrs, "doc").next().map(|_| quote!(#[doc = ""]));
        let doc =
            format!(" A state of `{}` as a type of its own.", unraw(&self.generator.machine.ident));
        quote!(#(#attrs)* #blank_line #[doc = #doc] #[derive(#(#derives),*)] #vis struct #ident #generics #body)
    }
}
