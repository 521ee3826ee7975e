//! A typed method's own parameters: those of the machine that its struct lacks.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{
    GenericArgument, GenericParam, Generics, LifetimeParam, PathArguments, Type, TypeParamBound,
    WherePredicate,
};

use super::super::types::Types;
use super::Views;
use crate::machine::model::Machine;
use crate::shared::gather::{Gather, Items};
use crate::shared::generics::{distinct, mentions_any, name_of, where_clause};
use crate::shared::quote::quote;
use crate::shared::spans::quiet;
use crate::shared::tokens::uses;
use crate::shared::walk::{Node, walk};

pub struct MethodGenerics {
    pub parameters: TokenStream,
    /// The parameters that are no lifetimes.
    pub arguments: Vec<TokenStream>,
    pub clause: TokenStream,
    /// The machine's type in the body.
    pub machine_type: TokenStream,
}

fn predicates(generics: &Generics) -> Items<'_, &WherePredicate> {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates).erased()
}

impl Views<'_> {
    /// For a step that never builds the enum: those that its code names, and that their bounds do.
    pub(super) fn generics_of_code(&self, rest: &Generics, code: &TokenStream) -> MethodGenerics {
        let (mut needed, mut count) = (code.clone(), None);
        loop {
            let (kept, left_out) = self.split(rest, &needed);
            if count.replace(kept.len()) == Some(kept.len()) {
                return self.generics(rest, &needed, Vec::new());
            }
            let applying = predicates(rest).filter(|own| match own {
                WherePredicate::Type(own) => {
                    !mentions_any(&self.outside_machine(&own.bounded_ty), &left_out)
                }
                _ => false,
            });
            needed = self.outside_machine(&quote!(#code #(#kept)* #(#applying)*));
        }
    }

    /// A caller could not infer a parameter that is not in `signature`. So where no code can tell, it is
    /// left out, and `handle` runs with a type that has no values.
    pub(super) fn generics_of_handle(
        &self,
        rest: &Generics,
        signature: &TokenStream,
    ) -> MethodGenerics {
        let Types { bounds, outlives, .. } = &self.generator.types;
        let demanding = rest.params.iter().filter(|param| match param {
            GenericParam::Type(own) => {
                !own.bounds.iter().all(fits_the_stand_in)
                    || self.typestate.seen_by_code.contains(&name_of(param))
            }
            GenericParam::Lifetime(own) => !own.bounds.is_empty(),
            GenericParam::Const(_) => true,
        });
        let unmet = predicates(rest).filter(|own| !is_met_by_the_stand_in(own));
        let needed =
            self.outside_machine(&quote!(#signature #(#demanding)* #(#unmet)* #(#bounds)*));
        self.generics(rest, &needed, [&bounds[..], outlives, &self.outlives].concat())
    }

    /// The parameters that `needed` names, and the others.
    fn split(
        &self,
        rest: &Generics,
        needed: &TokenStream,
    ) -> (Vec<GenericParam>, Vec<GenericParam>) {
        let free = self.generator.machine.signature.lifetimes.iter().cloned();
        let all = free
            .map(|own| GenericParam::Lifetime(LifetimeParam::new(own)))
            .chain(rest.params.iter().cloned());
        all.erased().partition(|param| mentions_any(needed, [param]))
    }

    fn generics(
        &self,
        rest: &Generics,
        needed: &TokenStream,
        mut bounds: Vec<TokenStream>,
    ) -> MethodGenerics {
        let (machine, (mut kept, left_out)) = (self.generator.machine, self.split(rest, needed));
        // clippy objects to a parameter with bounds both beside it and in the clause.
        for param in &mut kept {
            match param {
                GenericParam::Type(syn::TypeParam { ident, bounds: own, .. })
                    if !own.is_empty() =>
                {
                    let own = std::mem::take(own);
                    bounds.push(quote!(#ident: #own));
                }
                GenericParam::Lifetime(LifetimeParam { lifetime, bounds: own, .. })
                    if !own.is_empty() =>
                {
                    let own = std::mem::take(own);
                    bounds.push(quote!(#lifetime: #own));
                }
                _ => {}
            }
        }
        bounds.extend(predicates(rest).map(|own| self.outside_machine(own)));
        bounds.retain(|bound| !mentions_any(bound, &left_out));
        let of_machine = machine.generics.params.iter().map(|param| {
            let is_left_out = left_out.iter().any(|own| name_of(own) == name_of(param));
            match param {
                GenericParam::Lifetime(_) if is_left_out => quote!('_),
                _ if is_left_out => quote!(__rt::Infallible),
                _ => as_argument(param),
            }
        });
        let (this, named) = (
            quiet(&machine.ident),
            kept.iter().filter(|own| !matches!(own, GenericParam::Lifetime(_))),
        );
        MethodGenerics {
            parameters: self.outside_machine(&quote!(<#(#kept),*>)),
            arguments: named.map(as_argument).gather(),
            clause: self.outside_machine(&where_clause(&bounds)),
            machine_type: quote!(#this<#(#of_machine),*>),
        }
    }
}

fn as_argument(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(own) => own.lifetime.to_token_stream(),
        GenericParam::Type(own) => own.ident.to_token_stream(),
        GenericParam::Const(own) => own.ident.to_token_stream(),
    }
}

/// What the enum's fields imply, which a signature with only some of its states does not.
pub fn outlives(machine: &Machine) -> Vec<TokenStream> {
    let (params, mut bounds) = (&machine.generics.params, Vec::new());
    let mut add = |ty: &Type, lifetime: &syn::Lifetime| {
        if mentions_any(ty, params) && mentions_any(lifetime, params) {
            bounds.push(quote!(#ty: #lifetime));
        }
    };
    for field in machine.states.iter().flat_map(|state| &state.fields).filter(|_| params.len() > 1)
    {
        walk(Node::Type(&mut field.ty.clone()), &mut |node| {
            match node {
                Node::Type(Type::Reference(syn::TypeReference {
                    lifetime: Some(lifetime),
                    elem,
                    ..
                })) => add(elem, lifetime),
                // As in `Cow<'a, T>`, a type most likely holds its arguments behind that lifetime.
                Node::Type(Type::Path(ty)) => {
                    if let Some(PathArguments::AngleBracketed(own)) =
                        ty.path.segments.last().map(|last| &last.arguments)
                        && let Some(GenericArgument::Lifetime(lifetime)) = own.args.first()
                    {
                        for argument in &own.args {
                            if let GenericArgument::Type(ty) = argument {
                                add(ty, lifetime);
                            }
                        }
                    }
                }
                _ => {}
            }
            true
        });
    }
    distinct(bounds.into_iter())
}

/// Gives a struct `I: Iterator` for the machine's `I: Iterator<Item = U>`, which a field's type may need.
pub fn add_weakened_bounds(generics: &mut Generics, rest: &Generics) {
    for predicate in predicates(rest) {
        let WherePredicate::Type(mut own) = predicate.clone() else { continue };
        for bound in &mut own.bounds {
            if let TypeParamBound::Trait(bound) = bound
                && let Some(PathArguments::AngleBracketed(list)) =
                    bound.path.segments.last_mut().map(|last| &mut last.arguments)
            {
                let is_free = |own: &GenericArgument| {
                    matches!(own, GenericArgument::AssocType(_)) && mentions_any(own, &rest.params)
                };
                list.args = list.args.iter().filter(|own| !is_free(own)).cloned().gather();
            }
        }
        if !mentions_any(&own, &rest.params) && !uses(&own, "Self") {
            generics.make_where_clause().predicates.push(WherePredicate::Type(own));
        }
    }
}

/// rustc confirms it where the step names the machine's type.
fn fits_the_stand_in(bound: &TypeParamBound) -> bool {
    const TRAITS: &str = "Sized Send Sync Unpin Clone Copy Debug PartialEq Eq PartialOrd Ord";
    match bound {
        TypeParamBound::Trait(own) => own.path.segments.last().is_some_and(|last| {
            last.arguments.is_none() && TRAITS.split(' ').any(|name| last.ident == name)
        }),
        TypeParamBound::Lifetime(own) => own.ident == "static",
        _ => false,
    }
}

fn is_met_by_the_stand_in(predicate: &WherePredicate) -> bool {
    matches!(predicate, WherePredicate::Type(own)
        if matches!(&own.bounded_ty, Type::Path(ty) if ty.path.get_ident().is_some_and(|name| name != "Self"))
            && own.bounds.iter().all(fits_the_stand_in))
}
