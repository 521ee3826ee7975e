use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::fields::access::Access;
use super::fields::access::Direction::Reading;
use super::fields::builtin::Route;
use super::fields::plan::Plan;
use super::fields::recursion::{Mention, is_generic_apart_from_enum, mention};
use super::lookup::Lookup;
use crate::shared::generics::{BoundIds, conditional_bound, distinct, is_generic, mentions_any};
use crate::shared::names::local;
use crate::shared::spans::{macro_member, macro_span};
use crate::text::model::{Demand, Field, TextEnum, Variant};

pub fn generate(text: &TextEnum, plan: &Plan<'_>, lookup: &Lookup) -> TokenStream {
    let mut reader = Reader {
        text,
        plan,
        bound_ids: BoundIds::new(&text.generics),
        bounds: plan.reading_refusals.clone(),
        shares_bounds: shares_bounds(text),
    };
    let input = local("input");
    let fields = local("fields");
    let body = if text.variants.is_empty() {
        quote!(__GRAMMAR.read_name(#input)?; __rt::unreachable!())
    } else if text.is_only_names() {
        let value = lookup.value.clone().unwrap_or_else(|| reader.construct(&quote!(__index)));
        quote! {
            let __index = __GRAMMAR.read_name(#input)?;
            __rt::Ok(#value)
        }
    } else {
        let slots = text.variants.iter().map(|variant| variant.fields.len()).max();
        let value = reader.construct(&quote!(#fields.variant()));
        quote! {
            let mut #fields = [__rt::None; #slots];
            let #fields = &__GRAMMAR.read(#input, &mut #fields)?;
            __rt::Ok(#value)
        }
    };
    from_str_impl(text, &distinct(reader.bounds), &body)
}

pub fn from_str_impl(text: &TextEnum, bounds: &[TokenStream], body: &TokenStream) -> TokenStream {
    let head = text.head().build(&[], Some(&quote!(__rt::FromStr)), bounds);
    let input = local("input");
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

/// Writes the code for each field, and collects the bounds that it needs.
struct Reader<'a> {
    text: &'a TextEnum,
    plan: &'a Plan<'a>,
    bound_ids: BoundIds<'a>,
    bounds: Vec<TokenStream>,
    shares_bounds: bool,
}

impl Reader<'_> {
    fn construct(&mut self, selected: &TokenStream) -> TokenStream {
        let variants = &self.text.variants;
        let arms = variants.iter().enumerate().map(|(index, variant)| {
            let value = self.value_of(index, variant);
            let number = Literal::usize_unsuffixed(index);
            if index + 1 == variants.len() {
                quote!(_ => #value,)
            } else {
                quote!(#number => #value,)
            }
        });
        quote!(match #selected { #(#arms)* })
    }

    fn value_of(&mut self, index: usize, variant: &Variant) -> TokenStream {
        let path = self.text.path_of(variant);
        let members =
            variant.fields.iter().chain(&variant.skipped).map(|field| macro_member(&field.member));
        let mut values = Vec::new();
        for (slot, access) in self.plan.of(index).iter().enumerate() {
            values.push(self.read(slot, access));
        }
        values.extend(variant.skipped.iter().map(|field| self.default_of(field)));
        quote!(#path { #(#members: #values),* })
    }

    fn default_of(&mut self, field: &Field) -> TokenStream {
        if let Some(value) = &field.options.default_value {
            return crate::shared::fragments::tail(value);
        }
        let text = self.text;
        let ty = &field.ty;
        let is_bounded = text.demand == Demand::WherePossible
            || (is_generic(ty, &text.generics) && mention(ty, &text.ident) == Mention::None);
        let (bound, name) = match self.bound_ids.of(ty) {
            bound_id if bound_id > 0 && is_bounded => {
                (quote!(__rt::Defaulted<#bound_id>), quote!(__rt::Defaulted<#bound_id>))
            }
            _ => (quote!(__rt::Default), quote_spanned!(macro_span(ty.span())=> __rt::Defaulted)),
        };
        self.bounds.extend(is_bounded.then(|| conditional_bound(ty, &bound)));
        quote_spanned!(macro_span(ty.span())=> <#ty as #name>::value())
    }

    fn read(&mut self, slot: usize, access: &Access<'_>) -> TokenStream {
        let fields = local("fields");
        let field = access.field;
        let ty = &field.ty;
        let span = macro_span(field.item.span());
        let parse = match &field.options.with {
            Some(module) => quote_spanned!(macro_span(module.span())=> #module::parse),
            None => self.parser(access),
        };
        // Passed by name, a function whose type lacks the trait would be a second error.
        let mut parse = quote_spanned!(span=> |__text| #parse(__text));
        let spec = &field.spec;
        if matches!((spec.kind, &spec.unpadded), (Some('e' | 'E'), _) | (None, Some(_))) {
            parse = quote_spanned!(span=> |__text| __rt::read_formatted(__text, #parse));
        }
        let custom = field.options.with.as_ref().map(|_| quote!(.custom()));
        let plain = access.plain_if(&quote!(IS_PLAIN));
        let duration =
            access.builtin.is_duration.as_ref().map(|answer| quote!(.duration_if(#answer)));
        let describe =
            quote_spanned!(span=> |__error| __rt::MaybeDisplay(__error).__enumaton_text());
        let parser = quote_spanned!(span=> __rt::FieldParser::new(#fields, #slot, #parse, #describe) #custom #plain #duration);
        let finish = match &access.builtin.route {
            Some(Route { ty: route, .. }) => {
                let value = &access.value;
                quote_spanned!(span=> <#value as __rt::HasRoute<#route>>::from_parsed)
            }
            None => quote!(__rt::identity),
        };
        let one = quote_spanned!(span=> #parser.one()?);
        let read = match (&field.options.separator, access.container_trait(&quote!(FromValues))) {
            (Some(separator), _) => {
                quote_spanned!(span=> #parser.separated(#separator, #finish)?)
            }
            (None, Some(name)) => {
                quote_spanned!(span=> <#ty as #name>::from_values(#parser, #finish)?)
            }
            (None, None) if access.builtin.route.is_some() => quote!(#finish(#one)),
            (None, None) => one,
        };
        if field.options.default.is_none() {
            return read;
        }
        let default = self.default_of(field);
        quote!(if #fields.is_left_out(#slot) { #default } else { #read })
    }

    fn parser(&mut self, access: &Access<'_>) -> TokenStream {
        let Access { field, bound_id, .. } = access;
        let value = access.subject(Reading);
        let item = &field.item;
        let span = macro_span(field.item.span());
        // Whether a concrete error is `Display` can be seen in place; a generic one has to say.
        let is_concrete = !access.is_bounded || !mentions_any(item, &self.text.generics.params);
        let radix = field.spec.radix().unwrap_or(0);
        let (name, parser) = match (is_concrete, radix) {
            (true, 0) => {
                (quote!(__rt::Parsable), quote_spanned!(span=> <#value as __rt::Readable<_>>::read))
            }
            (true, _) => (
                quote!(__rt::Radix),
                quote_spanned!(span=> <#value as __rt::Radix>::read::<#radix>),
            ),
            (false, _) => {
                let name = quote!(__rt::Reads<#radix, #bound_id>);
                (name.clone(), quote!(<#value as #name>::read))
            }
        };
        let if_implemented = access.if_implemented(Reading);
        if access.is_bounded {
            let bounded = access.bounded(Reading);
            self.bounds.push(access.bound(&bounded, &name));
            self.bounds.extend(access.container_bound(&quote!(FromValues)));
            for ty in access.params_to_bound(Reading) {
                self.bounds
                    .push(conditional_bound(&ty, &quote!(__rt::FromStr + __rt::Reads<0, 0>)));
            }
            if self.shares_bounds && !is_concrete && (radix, *bound_id) == (0, 0) {
                self.bounds.push(match if_implemented {
                    Some(_) => conditional_bound(&bounded, &quote!(__rt::FromStr)),
                    None => {
                        let item =
                            if access.builtin.route.is_some() { &bounded } else { &quote!(#item) };
                        conditional_bound(item, &quote!(__rt::FromStr<Err: __rt::fmt::Display>))
                    }
                });
            }
        }
        match if_implemented {
            Some(if_implemented) if is_concrete && radix == 0 => {
                quote_spanned!(span=> #if_implemented::read_concrete)
            }
            Some(if_implemented) => quote_spanned!(span=> #if_implemented::read),
            None => parser,
        }
    }
}

/// Whether a field without a bound of its own may rely on the others', as a `with` module can.
fn shares_bounds(text: &TextEnum) -> bool {
    let relies = |field: &Field| {
        let is_unbounded = field.options.with.is_some()
            || field.options.default_value.is_some()
            || mention(&field.ty, &text.ident) != Mention::None;
        is_unbounded && is_generic_apart_from_enum(&field.ty, text)
    };
    text.variants.iter().any(|variant| variant.fields.iter().chain(&variant.skipped).any(relies))
}
