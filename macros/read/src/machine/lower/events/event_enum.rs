//! The enum that is generated for the events.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Attribute, GenericParam, Ident, LifetimeParam, Type, TypeReference};

use super::signature::{Lifetimes, has_elided};
use crate::machine::lower::derives::remove_derives;
use crate::machine::model::EventEnum;
use crate::machine::syntax;
use crate::shared::errors::Errors;
use crate::shared::generics::{extend_generics, split_generics};
use crate::shared::input::Enum;
use crate::shared::walk::{Node, walk};
use crate::text::model::Demand;

pub fn build(
    machine: &Enum,
    parameters: &[GenericParam],
    ident: Ident,
    declared: syntax::Events,
    errors: &mut Errors,
) -> EventEnum {
    let syntax::Events { attrs, mut variants, .. } = declared;
    let in_scope = extend_generics(&machine.generics, parameters);
    let mut lifetimes = Lifetimes::new(&in_scope);
    let mut types = TokenStream::new();
    for field in variants.iter_mut().flat_map(|variant| &mut variant.fields) {
        warn_of_two_lifetimes_as_one(&mut field.ty, errors);
        lifetimes.name_elided_once(&mut field.ty, "event");
        field.ty.to_tokens(&mut types);
    }
    let mut generics = split_generics(&in_scope, &types).0;
    for lifetime in lifetimes.free.into_iter().rev() {
        generics.params.insert(0, GenericParam::Lifetime(LifetimeParam::new(lifetime)));
    }
    let mut item =
        Enum { attrs, vis: machine.vis.clone(), ident, generics, variants, is_struct: false };
    let text = crate::text::analyse(&item, Demand::WherePossible, errors);

    let mut given = vec!["Debug", "Display", "FromStr", "Text"];
    if !text.has_fields() {
        given.extend(["Clone", "Copy", "PartialEq", "Eq", "Hash"]);
    }
    item.attrs.iter_mut().for_each(|attr| remove_derives(&mut attr.meta, &given));
    remove_helpers(&mut item.attrs);
    for variant in &mut item.variants {
        remove_helpers(&mut variant.attrs);
        variant.fields.iter_mut().for_each(|field| remove_helpers(&mut field.attrs));
    }
    EventEnum { item, text }
}

/// With one lifetime for both, a call borrows a `&mut Context<'_>` for as long as the context lives.
/// A second parameter would break the programs that name the enum with one.
fn warn_of_two_lifetimes_as_one(ty: &mut Type, errors: &mut Errors) {
    walk(Node::Type(ty), &mut |node| {
        if let Node::Type(Type::Reference(TypeReference {
            lifetime,
            mutability: Some(word),
            elem,
            ..
        })) = node
            && lifetime.as_ref().is_none_or(|own| own.ident == "_")
            && has_elided(elem)
        {
            errors.warn(word.span, "the elided lifetimes in `#[events(..)]` are all one, so a call would keep this borrowed for good; name two, as in `&'a mut Context<'b>`");
        }
        true
    });
}

fn remove_helpers(attrs: &mut Vec<Attribute>) {
    attrs.retain(|attr| !syntax::is_helper(attr));
}
