//! The generated event enum and its impls.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Fields, Variant};

use super::debug::debug;
use super::docs::default_doc;
use super::kind::plain_derives;
use crate::machine::generator::Generator;
use crate::machine::model::EventEnum;
use crate::shared::input::Enum;
use crate::shared::names::unraw;
use crate::shared::spans::macro_ident;
use crate::text::generate::Lookup;

impl Generator<'_> {
    pub fn event_enum(&self) -> Option<TokenStream> {
        let EventEnum { item, text } = self.machine.events.generated.as_ref()?;
        let Enum { attrs, vis, generics, variants, .. } = item;
        let ident = macro_ident(&item.ident);
        let clause = &generics.where_clause;
        let doc = default_doc(attrs, format!(" The events of `{}`.", unraw(&self.machine.ident)));
        let derives = (!text.has_fields()).then(|| plain_derives(&quote!(::core::fmt::Debug)));
        let variants = variants.iter().map(variant);
        let lints = &self.machine.allowed_lints;
        Some(quote! {
            #doc
            #lints
            #derives
            #(#attrs)*
            #vis enum #ident #generics #clause { #(#variants,)* }
        })
    }

    pub fn event_impls(&self) -> TokenStream {
        let Some(EventEnum { item, text }) = &self.machine.events.generated else {
            return TokenStream::new();
        };
        let debug = text.has_fields().then(|| debug(item, Some(text)));
        let text = self.text_impls(text, &Lookup::own(text));
        quote!(#debug #text)
    }
}

fn variant(variant: &Variant) -> TokenStream {
    let attrs = &variant.attrs;
    let ident = macro_ident(&variant.ident);
    let doc = default_doc(attrs, format!(" The event `{}`.", unraw(&ident)));
    let fields = variant.fields.iter().map(|syn::Field { attrs, ident, ty, .. }| match ident {
        Some(ident) => {
            let doc = default_doc(attrs, format!(" The event's `{}`.", unraw(ident)));
            let ident = macro_ident(ident);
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
