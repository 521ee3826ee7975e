//! The pieces that the generated signatures are made of.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericParam, Lifetime, Type, TypeParam, TypeReference};

use super::model::{Machine, Signature};
use crate::shared::generics::{
    BoundIds, ImplHead, distinct, is_generic, mentions_any, where_clause,
};
use crate::shared::host::is_editor;
use crate::shared::interner::Interner;
use crate::shared::names::local;
use crate::shared::spans::{macro_ident, macro_span};
use crate::shared::tokens::{any_name, uses};
use crate::shared::walk::{Node, walk};

pub struct Types {
    /// `impl Enum`, with its generics.
    pub head: TokenStream,
    pub kind: Ident,
    pub event_type: TokenStream,
    /// `()` for a machine without one, so that the private functions have one shape.
    pub context: TokenStream,
    pub output: TokenStream,
    /// What a body can fail with.
    pub failure: TokenStream,
    /// What `handle` can fail with.
    pub error: TokenStream,
    pub step_result: TokenStream,
    /// The output of a step that gives none.
    pub no_output: TokenStream,
    /// The trait by which a parent of this sort drives a child, with its arguments.
    pub nested: TokenStream,
    /// The trait that answers questions about the machine, with its arguments.
    pub runnable: TokenStream,
    pub asyncness: Option<TokenStream>,
    pub wait: Option<TokenStream>,
    /// A method's own generics, and what passes them on to another, which may not be able to infer them.
    pub generics: Option<TokenStream>,
    pub turbofish: Option<TokenStream>,
    /// What the generic `#[nested]` fields need.
    pub bounds: Vec<TokenStream>,
    pub clause: Option<TokenStream>,
    /// What the references in the event type imply, for a function that does not take an event.
    pub outlives: Vec<TokenStream>,
    /// The clause of such a function.
    pub eventless: Option<TokenStream>,
    /// The generic children that have a lifetime, each with its number and that form of `nested`.
    numbered: Vec<(String, usize, TokenStream)>,
    /// The children that have an alias.
    aliased: Interner<Type>,
    /// The parameters of the private functions.
    pub event: Ident,
    pub ctx: Ident,
    pub listener: Ident,
}

impl Types {
    pub fn new(machine: &Machine) -> Self {
        let signature = &machine.signature;
        let kind = macro_ident(&machine.kind);
        let event_type = signature.event.to_token_stream();
        let or =
            |ty: &Option<Type>, otherwise| ty.as_ref().map_or(otherwise, ToTokens::to_token_stream);
        let context = or(&signature.context, quote!(()));
        let failure = or(&signature.error, quote!(__rt::Infallible));
        let (output, no_output) = match &signature.output {
            Some(output) => (quote!(__rt::Option<#output>), quote!(__rt::None)),
            None => (quote!(()), quote!(())),
        };
        let (nested, nested_at) = if signature.is_async {
            (quote!(AsyncNested), quote!(AsyncNestedAt))
        } else {
            (quote!(Nested), quote!(NestedAt))
        };
        let arguments = quote!(#event_type, #context, #output, #failure);
        let nested = quote!(__rt::#nested<#arguments>);
        let mut bound_ids = BoundIds::new(&machine.generics);
        let mut numbered = Vec::new();
        let mut bounds = Vec::new();
        for ty in machine.children().iter().filter(|ty| is_generic(ty, &machine.generics)) {
            let bound_id = bound_ids.of(ty);
            if bound_id == 0 {
                bounds.push(quote!(#ty: #nested));
            } else {
                let name = quote!(__rt::#nested_at<#arguments, #bound_id>);
                bounds.push(quote!(#ty: #name));
                numbered.push((ty.to_token_stream().to_string(), bound_id, name));
            }
        }
        for ty in machine.awaited_children().iter().filter(|ty| is_generic(ty, &machine.generics)) {
            let bound_id = bound_ids.of(ty);
            bounds.push(quote!(#ty: __rt::Finite<#bound_id>));
        }
        let bounds = distinct(bounds);
        let own: Vec<_> = machine.generics.lifetimes().map(|own| own.lifetime.clone()).collect();
        let mut generics = signature.generics();
        let own = outlives(machine, &own);
        let mut lifetimes = Vec::new();
        let mut arguments = Vec::new();
        for param in &generics {
            match param {
                GenericParam::Lifetime(param) => lifetimes.push(param.lifetime.clone()),
                GenericParam::Type(param) => arguments.push(macro_ident(&param.ident)),
                GenericParam::Const(param) => arguments.push(macro_ident(&param.ident)),
            }
        }
        let mut of_method = outlives(machine, &lifetimes);
        of_method.retain(|bound| !move_beside_its_parameter(bound, &mut generics));
        let outlives = [&own[..], &of_method].concat();
        Self {
            head: impl_head(machine).inherent(),
            error: or(&signature.error, quote!(__rt::Rejected<#kind, #event_type>)),
            step_result: quote!(__rt::Result<__rt::Outcome<#output, #event_type>, #failure>),
            asyncness: signature.is_async.then(|| quote!(async)),
            wait: signature.is_async.then(|| quote!(.await)),
            generics: (!generics.is_empty()).then(|| quote!(<#(#generics),*>)),
            turbofish: (!arguments.is_empty()).then(|| quote!(::<#(#arguments),*>)),
            clause: where_clause(&[&bounds[..], &own].concat()),
            eventless: where_clause(&[&bounds[..], &outlives].concat()),
            outlives,
            event: local("event"),
            ctx: local("ctx"),
            listener: local("listener"),
            runnable: quote!(__rt::Runnable<#event_type, #context>),
            kind,
            event_type,
            context,
            output,
            failure,
            no_output,
            nested,
            bounds,
            numbered,
            aliased: aliased_children(machine),
        }
    }

    /// The prefix of a call to a child. Each is the same, so rustc shows a misfit child once.
    pub fn child(&self, ty: &Type) -> TokenStream {
        let nested = self.numbered(ty).map_or(&self.nested, |(.., name)| name);
        let checked = self.checked(ty);
        quote_spanned!(macro_span(ty.span())=> <#checked as #nested>)
    }

    /// A child's type by its alias, if it has one.
    pub fn checked(&self, ty: &Type) -> TokenStream {
        match self.aliased.index_of(&ty.to_token_stream().to_string()) {
            Some(index) => format_ident!("__Child{index}", span = ty.span()).into_token_stream(),
            None => ty.to_token_stream(),
        }
    }

    /// If a child does not fit, the length has the error, and rustc says nothing more of the alias.
    pub fn child_aliases(&self) -> TokenStream {
        let nested = &self.nested;
        let aliases = self.aliased.values.iter().enumerate().map(|(index, ty)| {
            let alias = format_ident!("__Child{index}");
            quote_spanned! {macro_span(ty.span())=>
                type #alias = <[(); <#ty as #nested>::FITS] as __rt::Checked<#ty>>::Type;
            }
        });
        quote!(#(#aliases)*)
    }

    /// The number in a child's bounds.
    pub fn bound_id(&self, ty: &Type) -> usize {
        self.numbered(ty).map_or(0, |(_, bound_id, _)| *bound_id)
    }

    fn numbered(&self, ty: &Type) -> Option<&(String, usize, TokenStream)> {
        let written = ty.to_token_stream().to_string();
        self.numbered.iter().find(|(child, ..)| *child == written)
    }
}

/// An array's length can name no generic parameter, and the editor may not work it out.
fn aliased_children(machine: &Machine) -> Interner<Type> {
    let mut children = Interner::default();
    let Signature { event, context, error, output, .. } = &machine.signature;
    let is_concrete = machine.generics.params.is_empty() && machine.signature.generics().is_empty();
    for ty in machine.children() {
        if is_concrete && !is_editor() && !uses(&quote!(#ty #event #context #error #output), "Self")
        {
            children.intern(ty.to_token_stream().to_string(), ty.clone());
        }
    }
    children
}

/// clippy objects to a parameter with bounds both beside it and in the clause.
fn move_beside_its_parameter(bound: &TokenStream, generics: &mut [GenericParam]) -> bool {
    let Ok(TypeParam { ident, bounds, .. }) = syn::parse2(bound.clone()) else { return false };
    generics.iter_mut().any(|param| match param {
        GenericParam::Type(own) if own.ident == ident => {
            own.bounds.extend(bounds.clone());
            true
        }
        _ => false,
    })
}

fn outlives(machine: &Machine, lifetimes: &[Lifetime]) -> Vec<TokenStream> {
    let signature = &machine.signature;
    let mut bounds = Vec::new();
    if lifetimes.is_empty() {
        return bounds;
    }
    let mut types = machine.events.field_types();
    types.push(&signature.event);
    for ty in types {
        walk(Node::Type(&mut ty.clone()), &mut |node| {
            if let Node::Type(Type::Reference(TypeReference {
                lifetime: Some(lifetime), elem, ..
            })) = node
                && lifetimes.contains(lifetime)
                && (mentions_any(elem, machine.generics.params.iter().chain(&signature.parameters))
                    || any_name(elem.to_token_stream(), &|name| name.starts_with('\'')))
                && !uses(elem, "Self")
            {
                bounds.push(quote!(#elem: #lifetime));
            }
            true
        });
    }
    bounds
}

pub fn impl_head(machine: &Machine) -> ImplHead<'_> {
    ImplHead { ident: &machine.ident, generics: &machine.generics }
}
