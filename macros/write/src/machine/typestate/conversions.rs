//! `From` and `TryFrom` between the enum and its generated types.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::{View, Views};
use crate::machine::types::impl_head;
use crate::shared::names::{field_local, local};
use crate::shared::spans::{macro_ident, macro_member, macro_span};

impl Views<'_> {
    /// `{ field: local, .. }`, which builds and matches both the variant and its struct.
    fn fields_of(&self, state: usize) -> TokenStream {
        let fields = &self.generator.machine.states[state].fields;
        let members = fields.iter().map(|field| macro_member(&field.member));
        let locals = (0..fields.len()).map(field_local);
        quote!({ #(#members: #locals),* })
    }

    /// Statements that do not compile if the type implements `Drop`.
    pub fn has_no_drop(&self, ty: &TokenStream) -> TokenStream {
        let span = macro_span(self.typestate.key);
        let confirm =
            quote_spanned!(span=> __rt::Dismantles::confirm(&<__rt::DropOf<#ty>>::ANSWER););
        quote!(use __rt::WithoutDrop as _; #confirm)
    }

    pub fn struct_conversions(&self, state: usize) -> TokenStream {
        let machine = self.generator.machine;
        let View { item, ty, .. } = &self.structs[state];
        let this = macro_ident(&machine.ident);
        let variant = macro_ident(&machine.states[state].ident);
        let name = &item.ident;
        let value = local("value");
        let fields = self.fields_of(state);
        let machine_type = &self.machine_type;
        let from = impl_head(machine).of_trait(&quote!(__rt::From<#ty>));
        let (parameters, _, clause) = machine.generics.split_for_impl();
        let parameters = self.outside_machine(&parameters);
        let clause = self.outside_machine(&clause);
        let confirm = self.has_no_drop(machine_type);
        quote! {
            #[automatically_derived]
            #from {
                #[inline]
                fn from(#name #fields: #ty) -> Self { #this::#variant #fields }
            }

            #[automatically_derived]
            impl #parameters __rt::TryFrom<#machine_type> for #ty #clause {
                type Error = #machine_type;

                #[inline]
                fn try_from(#value: #machine_type) -> __rt::Result<Self, #machine_type> {
                    #confirm
                    match #value {
                        #this::#variant #fields => __rt::Ok(Self #fields),
                        _ => __rt::Err(#value),
                    }
                }
            }
        }
    }

    pub fn outcome_conversion(&self, View { item, ty, .. }: &View) -> TokenStream {
        let machine = self.generator.machine;
        let value = local("value");
        let name = &item.ident;
        let head = impl_head(machine).of_trait(&quote!(__rt::From<#ty>));
        let variants = item.variants.iter().map(|variant| &variant.ident);
        quote! {
            #[automatically_derived]
            #head {
                #[inline]
                fn from(#value: #ty) -> Self {
                    match #value { #(#name::#variants(#value) => __rt::From::from(#value),)* }
                }
            }
        }
    }
}
