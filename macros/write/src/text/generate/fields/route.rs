//! Values that are parsed as another type: a `Duration`, or what is behind a pointer. The runtime's
//! `routes` has the other half.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Type;

use super::access::Access;
use super::questions::Questions;
use crate::text::model::{Field, Pointee};

pub struct Route {
    /// The runtime's type for it.
    pub ty: TokenStream,
    /// Whether it leads anywhere but to the value itself.
    pub is_taken: Ident,
    pub is_duration: Option<Ident>,
}

/// What the field is read as, if it is spelt as a pointer to any field type.
pub fn pointee(field: &Field) -> Option<&Type> {
    let pointee = Pointee::of(&field.item);
    (field.options.with.is_none() && pointee.depth > 0).then_some(pointee.ty)
}

pub fn ask(access: &Access<'_>, questions: &mut Questions<'_>) -> Option<Route> {
    let (field, item) = (access.field, &access.field.item);
    let end = Pointee::of(item);
    let may_be_supplied =
        field.options.with.is_none() && (end.may_be_a_duration() || end.may_be_a_string());
    let may_point = pointee(field).is_some();
    if !may_be_supplied && !may_point {
        return None;
    }
    let is_container = access.is_container.as_ref().map(|answer| quote!(#answer &&));
    let mut follows = |last: TokenStream| {
        let route = (0..end.depth).fold(last, |route, _| quote!(__rt::Inside<#route>));
        let test = quote! {
            <__rt::FieldType<#item, #route>>::FOLLOWS && !<__rt::FieldType<#item>>::IS_READ_BY_HAND
        };
        let answer = questions.ask(item, &test, false);
        (questions.name(&quote!(#is_container #answer)), route)
    };
    let supplied = may_be_supplied.then(|| follows(quote!(__rt::Supplied)));
    let pointed = may_point.then(|| follows(quote!(__rt::Itself)));
    let routes = || pointed.iter().chain(&supplied);
    let ty = routes().fold(
        quote!(__rt::Itself),
        |otherwise, (answer, route)| quote!(__rt::If<#answer, #route, #otherwise>),
    );
    let answers = routes().map(|(answer, _)| answer);
    let is_taken = questions.name(&quote!(#(#answers)||*));
    let prints_duration = end.may_be_a_duration() && field.spec.kind.is_none();
    let is_duration = supplied.filter(|_| prints_duration).map(|(answer, _)| answer);
    Some(Route { ty, is_taken, is_duration })
}
