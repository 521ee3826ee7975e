use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::bounds::{bound, distinct};
use super::{Lookup, head};
use crate::shared::generics::{conditional_bound, mentions_any};
use crate::shared::names::local;
use crate::shared::spans::{quiet, quiet_member, quiet_span};
use crate::text::model::{Count, Field, TextEnum, Variant};

pub fn generate(text: &TextEnum, lookup: &Lookup, is_faulty: bool) -> TokenStream {
    let (input, fields) = (local("input"), local("fields"));
    let body = if is_faulty {
        quote!(__rt::unreachable!())
    } else if text.variants.is_empty() {
        quote!(__GRAMMAR.read_name(#input)?; __rt::unreachable!())
    } else if text.is_only_names() {
        let value = lookup.value.clone().unwrap_or_else(|| construct(text, &quote!(__index)));
        quote! {
            let __index = __GRAMMAR.read_name(#input)?;
            __rt::Ok(#value)
        }
    } else {
        let slots = text.variants.iter().map(|variant| variant.fields.len()).max();
        let value = construct(text, &quote!(#fields.variant()));
        quote! {
            let mut #fields = [__rt::None; #slots];
            let #fields = &__GRAMMAR.read(#input, &mut #fields)?;
            __rt::Ok(#value)
        }
    };
    let bounds = if is_faulty { Vec::new() } else { bounds(text) };
    let head = head(text).build(&[], Some(&quote!(__rt::FromStr)), &bounds);
    quote! {
        #[automatically_derived]
        #head {
            type Err = __rt::ParseError;

            #[inline]
            fn from_str(#input: &__rt::str) -> __rt::Result<Self, __rt::ParseError> {
                #body
            }
        }
    }
}

fn bounds(text: &TextEnum) -> Vec<TokenStream> {
    let mut bounds = Vec::new();
    for field in
        text.variants.iter().flat_map(|variant| variant.fields.iter().chain(&variant.skipped))
    {
        let (options, item) = (&field.options, &field.item);
        if (options.skip || options.default.is_some()) && options.default_value.is_none() {
            bounds.extend(bound(text, &field.ty, &quote!(__rt::Default)));
        }
        if options.skip || options.with.is_some() {
            continue;
        }
        if field.spec.radix().is_some() {
            bounds.extend(bound(text, item, &quote!(__rt::Radix)));
        } else if let Some(from_str) = bound(text, item, &quote!(__rt::FromStr)) {
            bounds.push(from_str);
            // Whether a concrete error is `Display` can be seen in place; a generic one has to say.
            if mentions_any(item, &text.generics.params) {
                bounds.push(conditional_bound(
                    &quote!(<#item as __rt::FromStr>::Err),
                    &quote!(__rt::fmt::Display),
                ));
            }
        }
    }
    distinct(bounds.into_iter())
}

fn construct(text: &TextEnum, selected: &TokenStream) -> TokenStream {
    let arms = text.variants.iter().enumerate().map(|(index, variant)| {
        let (value, number) = (value_of(variant), Literal::usize_unsuffixed(index));
        if index + 1 == text.variants.len() {
            quote!(_ => #value,)
        } else {
            quote!(#number => #value,)
        }
    });
    quote!(match #selected { #(#arms)* })
}

fn value_of(variant: &Variant) -> TokenStream {
    let ident = quiet(&variant.ident);
    let members =
        variant.fields.iter().chain(&variant.skipped).map(|field| quiet_member(&field.member));
    let read = variant.fields.iter().enumerate().map(|(slot, field)| read(slot, field));
    let values = read.chain(variant.skipped.iter().map(default_of));
    quote!(Self::#ident { #(#members: #values),* })
}

fn default_of(field: &Field) -> TokenStream {
    let ty = &field.ty;
    match &field.options.default_value {
        Some(value) => crate::shared::fragments::tail(value),
        None => quote_spanned!(quiet_span(ty.span())=> <#ty as __rt::Defaulted>::value()),
    }
}

fn read(slot: usize, field: &Field) -> TokenStream {
    let (fields, item, span) = (local("fields"), &field.item, quiet_span(field.item.span()));
    let parse = match (&field.options.with, field.spec.radix()) {
        (Some(module), _) => quote_spanned!(quiet_span(module.span())=> #module::parse),
        (None, Some(radix)) => quote_spanned!(span=> <#item as __rt::Radix>::read::<#radix>),
        (None, None) => quote_spanned!(span=> <#item as __rt::Readable<_>>::read),
    };
    let method = match field.count {
        Count::One => quote!(one),
        Count::Optional => quote!(optional),
        Count::Many => quote!(many),
    };
    // Passed by name, a function whose type lacks the trait would be a second error.
    let read = quote_spanned! {span=>
        #fields.#method(#slot, |__text| #parse(__text), |__error| __rt::Complaint(__error).__enumaton_text())?
    };
    if field.options.default.is_none() {
        return read;
    }
    let default = default_of(field);
    quote!(if #fields.is_left_out(#slot) { #default } else { #read })
}
