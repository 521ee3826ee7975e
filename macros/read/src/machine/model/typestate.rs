//! What `#[machine(typestate)]` needs beyond the states.

use proc_macro2::Span;
use quote::quote;
use syn::{Path, Type};

use super::{Machine, Neighbour, Signature, Typestate};
use crate::machine::syntax::is_helper;
use crate::shared::gather::Gather;
use crate::shared::generics::{mentions_any, name_of};
use crate::shared::input::Enum;
use crate::shared::names::unraw;
use crate::shared::walk::peel_type;

pub fn build(input: &Enum, machine: &Machine, key: Span, derives: &[Path]) -> Typestate {
    let attrs = input.attrs.iter().chain(input.variants.iter().flat_map(|variant| &variant.attrs));
    let code = attrs.filter(|attr| is_helper(attr) && !attr.path().is_ident("events"));
    let code = quote!(#(#code)*);
    let named = input.generics.params.iter().filter(|param| mentions_any(&code, [*param]));
    let is_debug = |path: &&Path| path.segments.last().is_some_and(|last| last.ident == "Debug");
    Typestate {
        key,
        derives: derives.iter().filter(|path| !is_debug(path)).cloned().gather(),
        variants: input.variants.clone(),
        methods: Vec::new(),
        named_in_code: named.map(name_of).gather(),
        neighbours: neighbours(machine),
    }
}

fn neighbours(machine: &Machine) -> Vec<Neighbour> {
    let mut neighbours = vec![Neighbour {
        name: unraw(&machine.kind),
        description: "the enum of kinds",
        cure: "give that another name with `#[machine(kind = Name)]`",
    }];
    neighbours.extend(machine.events.generated.as_ref().map(|events| Neighbour {
        name: unraw(&events.item.ident),
        description: "the enum of events",
        cure: "give that another name with `#[machine(event = Name)]` beside `#[events(..)]`",
    }));
    let mut add = |ty: &Type, wanted: Option<String>| {
        let Type::Path(ty) = peel_type(ty) else { return };
        let name = ty.path.segments.first().filter(|_| ty.path.segments.len() == 1);
        let name = name.map(|only| unraw(&only.ident));
        neighbours.extend(name.filter(|name| wanted.is_none_or(|own| own == *name)).map(|name| {
            Neighbour {
                name,
                description: "a type of yours",
                cure: "rename one of them, or move that type into a module and write its path",
            }
        }));
    };
    let Signature { event, context, error, .. } = &machine.signature;
    for ty in [context, error].into_iter().flatten().chain(Some(event)) {
        add(ty, None);
    }
    // Any other field or an output may well be meant to hold one of the structs.
    for (index, state) in machine.states.iter().enumerate() {
        state
            .fields
            .iter()
            .for_each(|field| add(&field.ty, Some(machine.struct_name(index).to_string())));
    }
    neighbours
}
