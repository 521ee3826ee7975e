//! `Serialize` and `Deserialize` as the enum's text.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::shared::generics::conditional_bound;
use crate::shared::names::unraw;
use crate::text::model::TextEnum;

pub fn generate(text: &TextEnum, key: Span) -> TokenStream {
    let this = quote!(Self);
    // A bound on a concrete enum would hide a missing impl until its first use.
    let if_generic = |bound| {
        if text.generics.params.is_empty() {
            Vec::new()
        } else {
            vec![conditional_bound(&this, &bound)]
        }
    };
    let serialize = text.head().build(
        &[],
        Some(&quote!(__rt::serde::Serialize)),
        &if_generic(quote!(__rt::fmt::Display)),
    );
    let deserialize = text.head().build(
        &[syn::parse_quote!('__de)],
        Some(&quote!(__rt::serde::Deserialize<'__de>)),
        &if_generic(quote!(__rt::FromStr<Err: __rt::fmt::Display>)),
    );
    let name = unraw(&text.ident);
    let advice = "`#[text(serde)]` needs enumaton's `serde` feature; add `features = [\"serde\"]` to the dependency";
    let without_feature = syn::Error::new(key, advice).into_compile_error();
    quote! {
        __rt::with_serde! {
            {
                #[automatically_derived]
                #serialize {
                    fn serialize<__S: __rt::serde::Serializer>(&self, __to: __S) -> __rt::Result<__S::Ok, __S::Error> {
                        __rt::serde::Serializer::collect_str(__to, self)
                    }
                }

                #[automatically_derived]
                #deserialize {
                    fn deserialize<__D: __rt::serde::Deserializer<'__de>>(__from: __D) -> __rt::Result<Self, __D::Error> {
                        __rt::deserialize(__from, #name)
                    }
                }
            }
            { #without_feature }
        }
    }
}
