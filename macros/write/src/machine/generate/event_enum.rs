//! The generated event enum and its impls.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Fields, Ident, Type, Variant};

use super::Generator;
use super::kind::plain_derives;
use crate::machine::model::EventEnum;
use crate::shared::generics::{ImplHead, Sites, conditional_bound, distinct};
use crate::shared::input::{Enum, named};
use crate::shared::names::{field_local, member_name, unraw};
use crate::shared::spans::{quiet, quiet_member};
use crate::text::generate::{self as text, Lookup, Mention, Questions};
use crate::text::model::{Field, TextEnum};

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
        let debug = text.has_fields().then(|| debug(item, text));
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
fn debug(item: &Enum, text: &TextEnum) -> TokenStream {
    let (mut sites, mut bounds) = (Sites::new(&item.generics), Vec::new());
    let mut questions = Questions::new(text);
    let mut shown = |ty: &Type, value: &Ident, printed: Option<&Field>| {
        let where_proven = quote!(__rt::Via(#value, <__rt::FieldType<#ty>>::debug));
        // A bound on a field that may hold the enum could go in a circle.
        if text::mention(ty, &item.ident) != Mention::None {
            return where_proven;
        }
        let circle = printed.and_then(|field| text::closes_a_circle(field, text)[0].take());
        if let (Some(test), 0) = (circle, sites.of(ty)) {
            let answer = questions.ask(ty, &test, false);
            let ty = quote!(__rt::If<#answer, __rt::Unneeded, #ty>);
            bounds.push(conditional_bound(&ty, &quote!(__rt::fmt::Debug)));
            return where_proven;
        }
        let (name, shown) = match sites.of(ty) {
            0 => (quote!(__rt::fmt::Debug), quote!(#value)),
            site => (
                quote!(__rt::Prints<'?', #site>),
                quote!(__rt::Via(#value, <#ty as __rt::Prints<'?', #site>>::fmt)),
            ),
        };
        bounds.push(conditional_bound(ty, &name));
        shown
    };
    let arms = item.variants.iter().zip(&text.variants).map(|(variant, as_text)| {
        let (ident, name) = (quiet(&variant.ident), unraw(&variant.ident));
        let members: Vec<_> =
            variant.fields.members().map(|member| quiet_member(&member)).collect();
        let values: Vec<_> = (0..members.len()).map(field_local).collect();
        let shown =
            variant.fields.iter().zip(&members).zip(&values).map(|((field, member), value)| {
                let printed = as_text
                    .fields
                    .iter()
                    .find(|field| member_name(&field.member) == member_name(member));
                shown(&field.ty, value, printed)
            });
        let keys = members.iter().map(member_name);
        let fields = match variant.fields {
            Fields::Named(_) => quote!((&mut __f.debug_struct(#name)) #(.field(#keys, &#shown))*),
            _ => quote!((&mut __f.debug_tuple(#name)) #(.field(&#shown))*),
        };
        quote!(Self::#ident { #(#members: #values),* } => #fields.finish(),)
    });
    let arms: Vec<_> = arms.collect();
    let head = ImplHead { ident: &item.ident, generics: &item.generics }.build(
        &[],
        Some(&quote!(__rt::fmt::Debug)),
        &distinct(bounds.into_iter()),
    );
    let answers = questions.items();
    let identity = (!answers.is_empty()).then(|| text::identity(text));
    quote! {
        const _: () = {
            use __rt::Otherwise as _;
            #identity
            #answers

            #[automatically_derived]
            #head {
                #[inline]
                fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                    match self { #(#arms)* }
                }
            }
        };
    }
}
