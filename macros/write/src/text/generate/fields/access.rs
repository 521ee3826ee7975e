//! One field's types and bounds, given rustc's answers about it.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Member, Type};

use super::builtin::{Builtin, Route};
use super::questions::needs_sample;
use crate::shared::generics::{conditional_bound, mentions_any};
use crate::shared::spans::{macro_ident, macro_span, user_tokens};
use crate::shared::walk::peel_type;
use crate::text::model::{Field, TextEnum};

#[derive(Clone, Copy)]
pub enum Direction {
    Printing,
    Reading,
}

/// Each `Ident` is a constant that holds one of rustc's answers.
pub struct Access<'a> {
    pub(super) text: &'a TextEnum,
    pub field: &'a Field,
    /// The type of one value.
    pub value: TokenStream,
    /// Whether a missing trait costs the impl, and is no error at the field.
    pub is_bounded: bool,
    /// Not 0 if the bound has to be told apart from one that differs in a lifetime.
    pub bound_id: usize,
    /// Whether what is spelt `Option` or `Vec` is one.
    pub is_container: Option<Ident>,
    pub builtin: Builtin,
    /// Whether the field rules the impls out, so that its code never runs.
    pub(super) is_refused: Option<TokenStream>,
    /// Whether the field holds the enum, in a `Text` enum.
    pub(super) holds_itself: Option<Ident>,
    /// Whether it leads back to the enum through others, for each `Direction`.
    pub(super) closes_a_cycle: [Option<TokenStream>; 2],
}

impl Access<'_> {
    /// The answers that each mean that the value's own trait is not used.
    fn reasons_not_to_call(&self, direction: Direction) -> Vec<TokenStream> {
        let mut reasons = Vec::from_iter(self.is_refused.clone());
        if let (Some(printer), Direction::Printing) = (&self.builtin.printer, direction) {
            reasons.push(printer.is_used.to_token_stream());
        }
        reasons
    }

    /// The type whose trait prints or reads one value.
    pub fn subject(&self, direction: Direction) -> TokenStream {
        let value = &self.value;
        match (&self.builtin.route, direction) {
            (Some(Route { ty, .. }), Direction::Reading) => {
                quote_spanned!(macro_span(self.field.item.span())=> <#value as __rt::HasRoute<#ty>>::Parsed)
            }
            _ => value.clone(),
        }
    }

    fn reasons_not_to_bound(&self, direction: Direction) -> Vec<TokenStream> {
        let mut reasons = self.reasons_not_to_call(direction);
        reasons.extend(self.holds_itself.as_ref().map(ToTokens::to_token_stream));
        reasons.extend(self.closes_a_cycle[direction as usize].clone());
        reasons
    }

    /// `ty: name`, such that rustc points at the field if it does not hold.
    pub fn bound(&self, ty: &TokenStream, name: &TokenStream) -> TokenStream {
        let place = match &self.field.member {
            Member::Named(ident) => ident.span(),
            Member::Unnamed(_) => self.field.ty.span(),
        };
        conditional_bound(ty, &user_tokens(name, place))
    }

    /// The type that needs the trait: `If<{ false || __ANSWER0 }, Placeholder, Value>`, or plain `Value`.
    pub fn bounded(&self, direction: Direction) -> TokenStream {
        let value = self.subject(direction);
        let reasons = self.reasons_not_to_bound(direction);
        if reasons.is_empty() {
            value
        } else {
            quote_spanned! {macro_span(self.field.item.span())=>
                __rt::If<{ false #(|| #reasons)* }, __rt::Placeholder, #value>
            }
        }
    }

    /// Where the bound may be left out, the type whose functions print and read all the same.
    pub fn if_implemented(&self, direction: Direction) -> Option<TokenStream> {
        let value = self.subject(direction);
        let bound_id = self.bound_id;
        let spec = &self.field.spec;
        let kind = spec.kind.unwrap_or(' ');
        let radix = spec.radix().unwrap_or(0);
        let reasons = self.reasons_not_to_call(direction);
        (!self.reasons_not_to_bound(direction).is_empty()).then(
            || quote!(<__rt::IfImplemented<#value, #kind, #radix, #bound_id, { false #(|| #reasons)* }>>),
        )
    }

    /// The parameters that need the trait instead of a field that closes a cycle, each as
    /// `If<{ __ANSWER0 }, T, Placeholder>`.
    pub fn params_to_bound(&self, direction: Direction) -> Vec<TokenStream> {
        let Some(answer) = &self.closes_a_cycle[direction as usize] else { return Vec::new() };
        let generics = &self.text.generics;
        let is_itself = self.holds_itself.iter();
        let answer = quote!({ #answer #(&& !#is_itself)* });
        let used = generics.params.iter().filter_map(|param| match param {
            syn::GenericParam::Type(own) if mentions_any(&self.field.item, [param]) => {
                let ident = macro_ident(&own.ident);
                Some(quote!(__rt::If<#answer, #ident, __rt::Placeholder>))
            }
            _ => None,
        });
        used.collect()
    }

    /// Tells the runtime a constant of `FieldType`, unless the spelling says that it is false.
    pub fn plain_if(&self, question: &TokenStream) -> Option<TokenStream> {
        let value = &self.value;
        has_no_arguments(&self.field.item)
            .then(|| quote!(.plain_if(<__rt::FieldType<#value>>::#question)))
    }

    /// `AsValues` or `FromValues` with its arguments, for what is spelt as a container.
    pub fn container_trait(&self, name: &TokenStream) -> Option<TokenStream> {
        let value = &self.value;
        let bound_id = self.bound_id;
        let answer = self.is_container.as_ref()?;
        let is_list = self.field.is_list();
        Some(quote!(__rt::#name<#value, #is_list, #answer, #bound_id>))
    }

    /// Has rustc check the spelling where it may not have been asked, for want of a sample.
    pub fn container_bound(&self, name: &TokenStream) -> Option<TokenStream> {
        let ty = &self.field.ty;
        let generics = &self.text.generics;
        let is_unchecked = self.is_bounded && needs_sample(ty, generics);
        self.container_trait(name).filter(|_| is_unchecked).map(|name| conditional_bound(ty, &name))
    }
}

pub fn has_no_arguments(ty: &Type) -> bool {
    matches!(peel_type(ty), Type::Path(ty)
        if ty.path.segments.iter().all(|segment| segment.arguments.is_none()))
}
