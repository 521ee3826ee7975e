//! The generated event enum and its impls.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Fields, Variant};

use super::Generator;
use super::kind::plain_derives;
use crate::machine::model::EventEnum;
use crate::shared::generics::{ImplHead, conditional_bound};
use crate::shared::input::{Enum, named};
use crate::shared::lists::Gather;
use crate::shared::names::{field_local, member_name, unraw};
use crate::shared::spans::{quiet, quiet_member};
use crate::shared::walk::is_string_or_scalar;
use crate::text::generate::{self as text, Lookup};

impl Generator<'_> {
    pub(super) fn event_enum(&self) -> Option<TokenStream> {
        let EventEnum { item, text } = self.machine.events.generated.as_ref()?;
        let Enum { attrs, vis, generics, variants, .. } = item;
        let (ident, clause) = (quiet(&item.ident), &generics.where_clause);
        let doc = default_doc(attrs, format!(" The events of `{}`.", unraw(&self.machine.ident)));
        let plain = plain_derives();
        let derives = (!text.has_fields()).then(|| quote!(#[derive(::core::fmt::Debug)] #plain));
        let variants = variants.iter().map(variant);
        Some(quote! {
            #doc
            #derives
            #(#attrs)*
            #vis enum #ident #generics #clause { #(#variants,)* }
        })
    }

    pub(super) fn event_impls(&self) -> TokenStream {
        let Some(EventEnum { item, text }) = &self.machine.events.generated else {
            return TokenStream::new();
        };
        let debug = text.has_fields().then(|| debug(item));
        let text = text::impls(text, &Lookup::own(text), self.is_faulty);
        quote!(#debug #text)
    }
}

/// Keeps `missing_docs` quiet about items that stand inside an attribute.
fn default_doc(attrs: &[Attribute], doc: String) -> Option<TokenStream> {
    named(attrs, "doc").next().is_none().then(|| quote!(#[doc = #doc]))
}

fn variant(variant: &Variant) -> TokenStream {
    let (attrs, ident) = (&variant.attrs, quiet(&variant.ident));
    let doc = default_doc(attrs, format!(" The event `{}`.", unraw(&ident)));
    let fields = variant.fields.iter().map(|syn::Field { attrs, ident, ty, .. }| match ident {
        Some(ident) => {
            let (doc, ident) =
                (default_doc(attrs, format!(" The event's `{}`.", unraw(ident))), quiet(ident));
            quote!(#doc #(#attrs)* #ident: #ty)
        }
        None => quote!(#(#attrs)* #ty),
    });
    let fields = match variant.fields {
        Fields::Unit => None,
        Fields::Unnamed(_) => Some(quote!((#(#fields),*))),
        Fields::Named(_) => Some(quote!({ #(#fields),* })),
    };
    let discriminant = variant.discriminant.as_ref().map(|(_, value)| quote!(= #value));
    quote!(#doc #(#attrs)* #ident #fields #discriminant)
}

/// As `#[derive(Debug)]`, but a field without `Debug` costs the impl and not the build.
fn debug(item: &Enum) -> TokenStream {
    let arms = item.variants.iter().map(|variant| {
        let (ident, name) = (quiet(&variant.ident), unraw(&variant.ident));
        let members: Vec<_> = variant.fields.members().map(|member| quiet_member(&member)).gather();
        let values: Vec<_> = (0..members.len()).map(field_local).gather();
        let keys = members.iter().map(member_name);
        let fields = match variant.fields {
            Fields::Named(_) => quote!((&mut __f.debug_struct(#name)) #(.field(#keys, &#values))*),
            _ => quote!((&mut __f.debug_tuple(#name)) #(.field(&#values))*),
        };
        quote!(Self::#ident { #(#members: #values),* } => #fields.finish(),)
    });
    let types = item.variants.iter().flat_map(|variant| &variant.fields).map(|field| &field.ty);
    let debug = quote!(__rt::fmt::Debug);
    let bounds = types
        .filter(|ty| !is_string_or_scalar(ty) && !text::mentions_enum(ty, &item.ident))
        .map(|ty| conditional_bound(ty, &debug));
    let head = ImplHead { ident: &item.ident, generics: &item.generics }.build(
        &[],
        Some(&debug),
        &text::distinct(bounds),
    );
    quote! {
        #[automatically_derived]
        #head {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                match self { #(#arms)* }
            }
        }
    }
}
