//! `variant_name`, `VARIANTS`, `from_repr` and the `Text` trait.

use enumaton_format::chars::is_joiner;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::lookup::Lookup;
use crate::shared::editor::with_plain_types;
use crate::shared::names::{local, unraw};
use crate::shared::runtime::with_parameters;
use crate::shared::spans::macro_ident;
use crate::text::model::TextEnum;

pub fn impls(text: &TextEnum, lookup: &Lookup) -> TokenStream {
    let vis = &text.vis;
    let index = &lookup.index;
    let name =
        if text.variants.is_empty() { index.clone() } else { quote!(__NAMES.printed[#index]) };
    let variants = (!text.has_fields()).then(|| {
        let this = macro_ident(&text.ident);
        let count = text.variants.len();
        let idents = text.variants.iter().map(|variant| macro_ident(&variant.ident));
        quote! {
            /// Every variant, in source order.
            #vis const VARIANTS: [Self; #count] = [#(#this::#idents {}),*];
        }
    });
    let from_repr =
        text.repr.as_ref().filter(|_| text.has_from_repr()).map(|repr| from_repr(text, repr));
    let inherent = text.head().inherent();
    let text_trait = text.head().of_trait(&quote!(__rt::Text));
    let inherent = quote! {
        #inherent {
            #variants

            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            #vis const fn variant_name(&self) -> &'static __rt::str {
                #name
            }
        }

        #from_repr
    };
    let inherent = with_plain_types(inherent, &|| text.ident.to_token_stream());
    let is_renamed = text.variants.iter().any(|variant| variant.ident != variant.name.text);
    let idents = is_renamed.then(|| {
        let idents = text.variants.iter().map(|variant| unraw(&variant.ident));
        quote!(const __IDENTS: &'static [&'static __rt::str] = &[#(#idents),*];)
    });
    let is_word = prints_words(text).then(|| {
        quote!(
            const __IS_WORD: __rt::bool = true;
        )
    });
    quote! {
        #inherent

        #[automatically_derived]
        #text_trait {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            #idents
            #is_word

            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                self.variant_name()
            }
        }
    }
}

/// Whether each value prints as a name that needs no quotes among other words.
fn prints_words(text: &TextEnum) -> bool {
    let is_word = |name: &str| {
        name.starts_with(|first: char| first.is_ascii_alphanumeric())
            && name
                .chars()
                .all(|character| character.is_ascii_alphanumeric() || is_joiner(character))
    };
    text.prints()
        && text.is_only_names()
        && text.variants.iter().all(|variant| is_word(&variant.name.text))
}

/// Counts as rustc does, since an `as` cast is refused for `A()` and for an enum with `Drop`.
fn from_repr(text: &TextEnum, repr: &Ident) -> TokenStream {
    let vis = &text.vis;
    let head = text.head().inherent();
    let repr = macro_ident(repr);
    let wanted = Ident::new("discriminant", Span::mixed_site());
    let current = local("current");
    let steps = text.variants.iter().enumerate().map(|(index, variant)| {
        let count = match &variant.discriminant {
            Some(value) => {
                let value = crate::shared::fragments::tail(value);
                quote!(#current = const { #value })
            }
            None if index == 0 => quote!(#current = 0),
            None => quote!(#current += 1),
        };
        let ident = macro_ident(&variant.ident);
        quote! {
            #count;
            if #wanted == #current {
                return __rt::Some(Self::#ident {});
            }
        }
    });
    let item = quote! {
        #head {
            /// The variant that has this discriminant, if one does.
            #[must_use]
            #vis const fn from_repr(#wanted: ::core::primitive::#repr) -> __rt::Option<Self> {
                let mut #current: ::core::primitive::#repr;
                #(#steps)*
                __rt::None
            }
        }
    };
    with_parameters(&[wanted], &item)
}
