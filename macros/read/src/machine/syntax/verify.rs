//! `#[verify(..)]`.

use quote::quote;
use syn::parse::ParseStream;
use syn::{Attribute, Ident};

use super::targets::alternatives;
use crate::machine::model::{self, Claim};
use crate::shared::errors::Errors;
use crate::shared::input::named;
use crate::shared::keys;

pub type Property = model::Property<Vec<Ident>>;

pub fn parse(attrs: &[Attribute], errors: &mut Errors) -> Vec<Property> {
    let mut properties = Vec::new();
    for attr in named(attrs, "verify") {
        keys::parse_arguments(attr, "A only after B", errors, &mut |input, errors| {
            while !input.is_empty() {
                match keys::attempt(input, parse_property) {
                    Ok(property) => properties.push(property),
                    Err(error) => {
                        errors.at(error.span(), "a property is `A only after B`, `A never after B` or `A always reachable`");
                        keys::skip_past_comma(input, &mut |_| true)?;
                    }
                }
            }
            Ok(())
        });
    }
    properties
}

fn parse_property(input: ParseStream<'_>) -> syn::Result<Property> {
    let subject = alternatives(input)?;
    let (first, second): (Ident, Ident) = (input.parse()?, input.parse()?);
    let claim = match (&*first.to_string(), &*second.to_string()) {
        ("only", "after") => Claim::OnlyAfter(alternatives(input)?),
        ("never", "after") => Claim::NeverAfter(alternatives(input)?),
        ("always", "reachable") => Claim::AlwaysReachable,
        ("only" | "never" | "always", _) => {
            return Err(syn::Error::new(second.span(), "unknown word"));
        }
        _ => return Err(syn::Error::new(first.span(), "unknown word")),
    };
    keys::end_of_item(input)?;
    let object = match &claim {
        Claim::OnlyAfter(object) | Claim::NeverAfter(object) => &object[..],
        Claim::AlwaysReachable => &[],
    };
    let tokens = quote!(#(#subject)|* #first #second #(#object)|*);
    Ok(Property { subject, claim, tokens })
}
