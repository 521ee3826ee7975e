//! The kind enum, and the text of both it and the machine.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::default_doc;
use crate::machine::generator::Generator;
use crate::shared::input::named;
use crate::shared::names::unraw;
use crate::shared::spans::macro_ident;
use crate::shared::tokens::variables_in;
use crate::text::generate::{self as text, Lookup};

impl Generator<'_> {
    pub fn kind_enum(&self) -> TokenStream {
        let machine = self.machine;
        let kind = &self.types.kind;
        let vis = &machine.vis;
        let name = unraw(&machine.ident);
        let doc = format!(" The states of `{name}` without their data.");
        let growth = machine.is_non_exhaustive.then(|| quote!(#[non_exhaustive]));
        let attrs = &machine.kind_attributes.of_enum;
        let has_default = self.kind_derives_default();
        let doc = default_doc(attrs, doc);
        let variants = machine.states.iter().enumerate().map(|(index, state)| {
            let default = (has_default && index == machine.initial).then(|| quote!(#[default]));
            let ident = macro_ident(&state.ident);
            let doc = format!(" The state `{name}::{}`.", state.ident);
            let renaming = &machine.kind_attributes.of_variants[index];
            quote!(#[doc = #doc] #default #renaming #ident,)
        });
        let derives = plain_derives(&quote!(::core::cmp::PartialOrd, ::core::cmp::Ord));
        quote! {
            #doc
            #derives
            #growth
            #(#attrs)*
            #vis enum #kind { #(#variants)* }
        }
    }

    fn kind_derives_default(&self) -> bool {
        named(&self.machine.kind_attributes.of_enum, "derive")
            .any(|attr| variables_in(attr).iter().any(|name| name == "Default"))
    }

    pub fn kind_functions(&self) -> TokenStream {
        let machine = self.machine;
        let kind = &self.types.kind;
        let idents: Vec<_> = machine.states.iter().map(|state| macro_ident(&state.ident)).collect();
        // rustc finds `Self::Variant` by a linear search, and `Enum::Variant` in a table.
        let this = macro_ident(&machine.ident);
        let from_kind = (!machine.text.has_fields()).then(|| {
            quote! {
                #[inline]
                const fn __enumaton_from_kind(__kind: #kind) -> Self {
                    match __kind { #(#kind::#idents => #this::#idents {},)* }
                }
            }
        });
        let no_state = idents.is_empty().then(|| quote!(_ => __rt::unreachable!(),));
        quote! {
            #[inline]
            const fn __enumaton_kind(&self) -> #kind {
                match *self { #(#this::#idents { .. } => #kind::#idents,)* #no_state }
            }

            #from_kind
        }
    }

    pub fn kind_impls(&self) -> TokenStream {
        let machine = self.machine;
        let kind = &self.types.kind;
        let idents: Vec<_> = machine.states.iter().map(|state| &state.ident).collect();
        let count = idents.len();
        let has_fields = machine.text.has_fields();
        let kind_text = machine.text.without_fields(kind);
        let (of_kind, of_machine) = if idents.is_empty() {
            (Lookup::own(&kind_text), Lookup::own(&machine.text))
        } else {
            let value = (!has_fields).then(|| quote!(Self::__enumaton_from_kind(__KINDS[__index])));
            (
                Lookup {
                    names: None,
                    index: quote!(*self as __rt::usize),
                    value: Some(quote!(__KINDS[__index])),
                },
                Lookup {
                    names: None,
                    index: quote!(Self::__enumaton_kind(self) as __rt::usize),
                    value,
                },
            )
        };
        let names = text::names_table(&machine.text);
        let debug = self.kind_debug();
        let kind_text = self.text_impls(&kind_text, &of_kind);
        let machine_text = self.text_impls(&machine.text, &of_machine);
        // A variant hides a constant of its name.
        let kinds = if idents.iter().any(|ident| unraw(ident) == "VARIANTS") {
            quote!([#(#kind::#idents),*])
        } else {
            quote!(#kind::VARIANTS)
        };
        quote! {
            #names
            const __KINDS: &[#kind; #count] = &#kinds;

            #debug
            #kind_text
            #machine_text
        }
    }

    /// As `#[derive(Debug)]`, without one more `match` of every state.
    fn kind_debug(&self) -> TokenStream {
        let kind = &self.types.kind;
        let variants = &self.machine.text.variants;
        let names = variants.iter().map(|variant| unraw(&variant.ident));
        let names = if variants.iter().all(|variant| variant.ident == variant.name.text) {
            quote!(__NAMES.printed)
        } else {
            quote!(&[#(#names),*])
        };
        quote! {
            #[automatically_derived]
            impl __rt::fmt::Debug for #kind {
                #[inline]
                fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                    let __names: &[&__rt::str] = #names;
                    __rt::fmt::Formatter::write_str(__f, __names[*self as __rt::usize])
                }
            }
        }
    }

    /// Whether `self` is in one of the states.
    pub fn is_one_of(&self, states: &[usize]) -> TokenStream {
        let idents = states.iter().map(|&state| macro_ident(&self.machine.states[state].ident));
        if states.is_empty() {
            quote!(false)
        } else {
            quote!(__rt::matches!(*self, #(Self::#idents { .. })|*))
        }
    }
}

/// What every generated enum without fields derives, and `more`.
pub fn plain_derives(more: &TokenStream) -> TokenStream {
    quote! {
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash,
            #more
        )]
    }
}
