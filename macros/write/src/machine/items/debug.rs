//! `Debug` for the generated types that hold the user's.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Fields, Ident, Type};

use crate::shared::generics::{BoundIds, ImplHead, conditional_bound, distinct};
use crate::shared::input::Enum;
use crate::shared::names::{field_local, member_name, unraw};
use crate::shared::spans::{macro_ident, macro_member};
use crate::text::generate::{self as text, Mention, Questions};
use crate::text::model::{Field, TextEnum};

/// As `#[derive(Debug)]`, but a field without `Debug` costs the impl and not the build.
pub fn debug(item: &Enum, text: Option<&TextEnum>) -> TokenStream {
    let mut bound_ids = BoundIds::new(&item.generics);
    let mut bounds = Vec::new();
    let mut questions = text.map(Questions::new);
    let mut shown = |ty: &Type, value: &Ident, printed: Option<&Field>| {
        let where_proven = quote!(__rt::Via(#value, <__rt::FieldType<#ty>>::debug));
        // A bound on a field that may hold the enum could form a cycle.
        if text::mention(ty, &item.ident) != Mention::None {
            return where_proven;
        }
        let cycle = printed.and_then(|field| text::closes_a_cycle(field, text?)[0].take());
        if let (Some(test), Some(questions), 0) = (cycle, &mut questions, bound_ids.of(ty)) {
            let answer = questions.ask(ty, &test, false);
            let ty = quote!(__rt::If<#answer, __rt::Placeholder, #ty>);
            bounds.push(conditional_bound(&ty, &quote!(__rt::fmt::Debug)));
            return where_proven;
        }
        let (name, shown) = match bound_ids.of(ty) {
            0 => (quote!(__rt::fmt::Debug), quote!(#value)),
            bound_id => (
                quote!(__rt::Prints<'?', #bound_id>),
                quote!(__rt::Via(#value, <#ty as __rt::Prints<'?', #bound_id>>::fmt)),
            ),
        };
        bounds.push(conditional_bound(ty, &name));
        shown
    };
    let arms = item.variants.iter().enumerate().map(|(index, variant)| {
        let as_text = text.and_then(|text| text.variants.get(index));
        let ident = macro_ident(&variant.ident);
        let name = unraw(&variant.ident);
        let members: Vec<_> =
            variant.fields.members().map(|member| macro_member(&member)).collect();
        let values: Vec<_> = (0..members.len()).map(field_local).collect();
        let shown =
            variant.fields.iter().zip(&members).zip(&values).map(|((field, member), value)| {
                let printed = as_text.and_then(|own| {
                    own.fields
                        .iter()
                        .find(|field| member_name(&field.member) == member_name(member))
                });
                shown(&field.ty, value, printed)
            });
        let keys = members.iter().map(member_name);
        let fields = match variant.fields {
            Fields::Named(_) => quote!((&mut __f.debug_struct(#name)) #(.field(#keys, &#shown))*),
            _ => quote!((&mut __f.debug_tuple(#name)) #(.field(&#shown))*),
        };
        let ident = (!item.is_struct).then(|| quote!(::#ident));
        quote!(Self #ident { #(#members: #values),* } => #fields.finish(),)
    });
    let arms: Vec<_> = arms.collect();
    let head = ImplHead { ident: &item.ident, generics: &item.generics }.build(
        &[],
        Some(&quote!(__rt::fmt::Debug)),
        &distinct(bounds),
    );
    let answers = questions.map(|questions| questions.items()).unwrap_or_default();
    let identity = text.filter(|_| !answers.is_empty()).map(text::identity);
    let subject = if arms.is_empty() { quote!(*self) } else { quote!(self) };
    quote! {
        const _: () = {
            use __rt::ProbeDefaults as _;
            #identity
            #answers

            #[automatically_derived]
            #head {
                #[inline]
                fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                    match #subject { #(#arms)* }
                }
            }
        };
    }
}
