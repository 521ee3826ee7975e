//! `help`, `description` and `completions`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::lookup::Lookup;
use crate::shared::editor::with_plain_types;
use crate::shared::runtime::with_parameters;
use crate::text::model::TextEnum;
use crate::text::usage;

pub fn generate(text: &TextEnum, lookup: &Lookup) -> TokenStream {
    let topics = text.variants.iter().map(|variant| {
        let usage = usage::line(variant);
        let docs = &variant.docs;
        quote!(__rt::Topic { usage: #usage, docs: &[#(#docs),*] })
    });
    let starts = usage::starts(text);
    let head = text.head().inherent();
    let vis = &text.vis;
    let strict = text.options.strict;
    let typed = Ident::new("typed", Span::mixed_site());
    let index = &lookup.index;
    let description = if text.variants.is_empty() {
        index.clone()
    } else {
        quote!(__TOPICS[#index].description())
    };
    let methods = quote! {
        #head {
            /// A line for each variant: how it is written, its aliases, and its description.
            #[must_use]
            #vis const fn help() -> impl __rt::fmt::Display {
                __rt::Help(__TOPICS)
            }

            /// The first line of this variant's doc comment, which is empty if it has none.
            #[must_use]
            #vis fn description(&self) -> &'static __rt::str {
                #description
            }

            /// The names and aliases that start with `typed`, as loosely as they are read, in source order.
            #vis fn completions(#typed: &__rt::str) -> impl __rt::Iterator<Item = &'static __rt::str> {
                __rt::completions(&[#(#starts),*], #typed, #strict, __NAMES.alphabet)
            }
        }
    };
    let methods =
        with_parameters(&[typed], &with_plain_types(methods, &|| text.ident.to_token_stream()));
    quote! {
        const __TOPICS: &[__rt::Topic] = &[#(#topics),*];
        #methods
    }
}
