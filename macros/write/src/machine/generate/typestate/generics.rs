//! A typed method's own parameters: those of the machine that its struct lacks.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{GenericParam, Generics, LifetimeParam, Type, TypeParamBound, WherePredicate};

use super::Views;
use crate::shared::gather::Gather;
use crate::shared::generics::{distinct, mentions_any, name_of, where_clause};
use crate::shared::quote::quote;
use crate::shared::spans::quiet;

pub struct MethodGenerics {
    pub parameters: TokenStream,
    pub clause: TokenStream,
    /// The machine's type in the body.
    pub machine_type: TokenStream,
}

impl Views<'_> {
    /// A caller could not infer a parameter that is not in `signature`. So where no rule can tell, it is
    /// left out, and the step runs with a type that has no values.
    pub(super) fn method_generics(
        &self,
        rest: &Generics,
        signature: &TokenStream,
    ) -> MethodGenerics {
        let (machine, types) = (self.generator.machine, &self.generator.types);
        let predicates: Vec<_> =
            rest.where_clause.iter().flat_map(|clause| &clause.predicates).gather();
        let demanding = rest.params.iter().filter(|param| match param {
            GenericParam::Type(own) => {
                !own.bounds.iter().all(fits_the_stand_in)
                    || self.typestate.named_in_code.contains(&name_of(param))
            }
            GenericParam::Lifetime(own) => !own.bounds.is_empty(),
            GenericParam::Const(_) => true,
        });
        let (bounds, unmet) =
            (&types.bounds, predicates.iter().filter(|own| !is_met_by_the_stand_in(own)));
        let needed =
            self.outside_machine(&quote!(#signature #(#demanding)* #(#unmet)* #(#bounds)*));

        let free = machine.signature.lifetimes.iter().cloned().map(LifetimeParam::new);
        let all: Vec<_> =
            free.map(GenericParam::Lifetime).chain(rest.params.iter().cloned()).gather();
        let (kept, left_out): (Vec<_>, Vec<_>) =
            all.iter().partition(|param| mentions_any(&needed, [*param]));
        let written =
            predicates.iter().map(ToTokens::to_token_stream).chain(bounds.iter().cloned());
        let mut bounds: Vec<_> =
            written.chain(types.outlives.iter().cloned()).chain(self.outlives()).gather();
        bounds.retain(|bound| !mentions_any(bound, left_out.iter().copied()));

        let arguments = machine.generics.params.iter().map(|param| {
            let is_left_out = left_out.iter().any(|own| name_of(own) == name_of(param));
            match param {
                GenericParam::Lifetime(_) if is_left_out => quote!('_),
                _ if is_left_out => quote!(__rt::Infallible),
                GenericParam::Lifetime(own) => own.lifetime.to_token_stream(),
                GenericParam::Type(syn::TypeParam { ident, .. })
                | GenericParam::Const(syn::ConstParam { ident, .. }) => ident.to_token_stream(),
            }
        });
        let this = quiet(&machine.ident);
        MethodGenerics {
            parameters: self.outside_machine(&quote!(<#(#kept),*>)),
            clause: self.outside_machine(&where_clause(&bounds)),
            machine_type: quote!(#this<#(#arguments),*>),
        }
    }

    /// What the enum's fields imply, which a signature with only some of its states does not.
    fn outlives(&self) -> Vec<TokenStream> {
        let (machine, mut bounds) = (self.generator.machine, Vec::new());
        let params = &machine.generics.params;
        for field in
            machine.states.iter().flat_map(|state| &state.fields).filter(|_| params.len() > 1)
        {
            let named = || params.iter().filter(|param| mentions_any(&field.ty, [*param]));
            for (lifetime, param) in
                named().flat_map(|lifetime| named().map(move |param| (lifetime, param)))
            {
                if let (
                    GenericParam::Lifetime(LifetimeParam { lifetime, .. }),
                    GenericParam::Type(param),
                ) = (lifetime, param)
                {
                    let ident = &param.ident;
                    bounds.push(quote!(#ident: #lifetime));
                }
            }
        }
        distinct(bounds.into_iter())
    }
}

/// rustc confirms it where the step names the machine's type.
fn fits_the_stand_in(bound: &TypeParamBound) -> bool {
    const TRAITS: &str =
        "Sized Send Sync Unpin Clone Copy Debug Display PartialEq Eq PartialOrd Ord Hash";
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
