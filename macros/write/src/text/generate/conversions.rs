//! `TryFrom`, which parses, and the conversions that give the name.

use proc_macro2::TokenStream;
use quote::quote;

use crate::shared::generics::conditional_bound;
use crate::shared::spans::macro_ident;
use crate::text::model::TextEnum;

pub fn generate(text: &TextEnum) -> TokenStream {
    let from_text = text.reads().then(|| from_text(text));
    let to_name = (!text.is_struct).then(|| to_name(text));
    quote!(#from_text #to_name)
}

fn from_text(text: &TextEnum) -> TokenStream {
    let bound = [conditional_bound(&quote!(Self), &quote!(__rt::FromStr<Err = __rt::ParseError>))];
    let sources = [(quote!(&__rt::str), quote!(__text)), (quote!(__rt::String), quote!(&__text))];
    let [borrowed, owned] = sources.map(|(source, borrowed)| {
        let head = text.head().build(&[], Some(&quote!(__rt::TryFrom<#source>)), &bound);
        quote! {
            #[automatically_derived]
            #head {
                type Error = __rt::ParseError;

                #[inline]
                fn try_from(__text: #source) -> __rt::Result<Self, __rt::ParseError> {
                    <Self as __rt::FromStr>::from_str(#borrowed)
                }
            }
        }
    });
    quote!(#borrowed __rt::with_alloc! { #owned })
}

fn to_name(text: &TextEnum) -> TokenStream {
    let as_ref = text.head().of_trait(&quote!(__rt::AsRef<__rt::str>));
    let ident = macro_ident(&text.ident);
    let (params, arguments, clause) = text.generics.split_for_impl();
    let sources = [
        (quote!(#ident #arguments), quote!(&__value)),
        (quote!(&#ident #arguments), quote!(__value)),
    ];
    let from = sources.map(|(source, borrowed)| {
        quote! {
            #[automatically_derived]
            impl #params __rt::From<#source> for &'static __rt::str #clause {
                #[inline]
                fn from(__value: #source) -> Self {
                    __rt::Text::variant_name(#borrowed)
                }
            }
        }
    });
    quote! {
        #[automatically_derived]
        #as_ref {
            #[inline]
            fn as_ref(&self) -> &__rt::str {
                __rt::Text::variant_name(self)
            }
        }

        #(#from)*
    }
}
