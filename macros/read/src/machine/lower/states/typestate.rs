//! What `#[machine(typestate)]` needs beyond the states.

use heck::ToSnakeCase;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Attribute, Path, Type, Variant};

use crate::machine::model::{Machine, Neighbour, Signature, Typestate};
use crate::machine::syntax::is_helper;
use crate::shared::generics::{mentions, name_of};
use crate::shared::input::{Enum, named};
use crate::shared::names::unraw;
use crate::shared::tokens::{any_name, uses};
use crate::shared::walk::peel_type;

pub fn build(input: &Enum, machine: &Machine, key: Span, derives: &[Path]) -> Typestate {
    let mut code = TokenStream::new();
    for attr in input.all_attrs() {
        if is_helper(attr) && !attr.path().is_ident("events") {
            attr.to_tokens(&mut code);
        }
    }
    // A state that is only passed through shows in no method's signature.
    for state in machine.states.iter().filter(|state| state.is_passed_through()) {
        state.fields.iter().for_each(|field| field.ty.to_tokens(&mut code));
    }
    let sees_all = uses(&code, "Self") || uses(&code, "self");
    let mut seen_by_code = Vec::new();
    for param in &input.generics.params {
        if sees_all || mentions(&code, param) {
            seen_by_code.push(name_of(param));
        }
    }
    seen_by_code.extend(machine.signature.parameters.iter().map(name_of));
    let mut variants = input.variants.clone();
    for variant in &mut variants {
        keep_for_a_struct(variant, input, derives);
    }
    let mut derives = derives.to_vec();
    derives.retain(|path| path.segments.last().is_none_or(|last| last.ident != "Debug"));
    let neighbours = neighbours(machine);
    Typestate { key, derives, variants, methods: Vec::new(), seen_by_code, neighbours }
}

/// A field keeps the helpers of the struct's derives, so that `#[serde(skip)]` still hides it.
fn keep_for_a_struct(variant: &mut Variant, input: &Enum, derives: &[Path]) {
    let mut kept = ["doc", "deprecated", "non_exhaustive", "allow"].map(str::to_owned).to_vec();
    let keep = |attrs: &mut Vec<Attribute>, kept: &[String]| {
        attrs.retain(|attr| kept.iter().any(|name| attr.path().is_ident(name)))
    };
    keep(&mut variant.attrs, &kept);
    variant.attrs.extend(named(&input.attrs, "allow").cloned());
    for derive in derives.iter().filter_map(|path| path.segments.last()) {
        kept.push(match &*derive.ident.to_string() {
            "Serialize" | "Deserialize" => "serde".to_owned(),
            other => other.to_snake_case(),
        });
    }
    variant.fields.iter_mut().for_each(|field| keep(&mut field.attrs, &kept));
}

fn neighbours(machine: &Machine) -> Vec<Neighbour> {
    let mut neighbours = vec![Neighbour {
        name: unraw(&machine.kind),
        description: "the enum of kinds",
        fix: "give that another name with `#[machine(kind = Name)]`",
    }];
    neighbours.extend(machine.events.generated.as_ref().map(|events| Neighbour {
        name: unraw(&events.item.ident),
        description: "the enum of events",
        fix: "give that another name with `#[machine(event = Name)]` beside `#[events(..)]`",
    }));
    let mut add = |name: String| {
        let fix = "rename one of them, or move that type into a module and write its path";
        neighbours.push(Neighbour { name, description: "a type of yours", fix });
    };
    let Signature { event, context, error, .. } = &machine.signature;
    for ty in [context.as_ref(), error.as_ref(), Some(event)].into_iter().flatten() {
        if let Type::Path(ty) = peel_type(ty)
            && let (Some(only), 1) = (ty.path.segments.first(), ty.path.segments.len())
        {
            add(unraw(&only.ident));
        }
    }
    // Another state's field or an output may well be meant to hold one of the structs.
    for (index, state) in machine.states.iter().enumerate() {
        let name = machine.struct_name(index).to_string();
        let types = state.fields.iter().map(|field| &field.ty);
        if any_name(quote!(#(#types)*), &|own| own == name) {
            add(name);
        }
    }
    neighbours
}
