//! A typed method's own parameters: those of the machine that its struct lacks.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{
    GenericArgument, GenericParam, Generics, LifetimeParam, PathArguments, Type, TypeParamBound,
    Variant, WherePredicate,
};

use super::Views;
use crate::machine::analysis::TypedStep;
use crate::machine::model::Machine;
use crate::machine::types::Types;
use crate::shared::generics::{
    distinct, extend_generics, mentions, mentions_any, name_of, predicates, where_clause,
};
use crate::shared::names::unraw;
use crate::shared::spans::macro_ident;
use crate::shared::tokens::{map_leaves, uses};
use crate::shared::walk::{Node, walk};

pub struct MethodGenerics {
    pub parameters: TokenStream,
    /// The parameters that are no lifetimes.
    pub arguments: Vec<TokenStream>,
    pub clause: TokenStream,
    pub left_out: Vec<GenericParam>,
}

impl Views<'_> {
    /// The parameters of the machine and of its `generics` that a state's struct lacks.
    fn lacked_by(&self, state: usize) -> Generics {
        extend_generics(&self.structs[state].rest, &self.generator.machine.signature.parameters)
    }

    /// For a step that never builds the enum: those that its code names, and that their bounds do.
    pub fn generics_of_code(&self, from: usize, code: &TokenStream) -> MethodGenerics {
        let rest = &self.lacked_by(from);
        let captured = rest.const_params().map(|own| &own.ident).filter(|own| captures(code, own));
        let code = quote!(#code #(#captured)*);
        // With an `error` the signature names the enum and often the event, and needs what they imply.
        let has_error = self.generator.machine.signature.error.is_some();
        let implied = if has_error { self.outlives.clone() } else { Vec::new() };
        let mut needed = code.clone();
        let mut count = None;
        loop {
            let (kept, left_out) = self.split(rest, &needed);
            if count.replace(kept.len()) == Some(kept.len()) {
                return self.generics(rest, &needed, implied);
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
    pub fn generics_of_handle(
        &self,
        step: &TypedStep<'_>,
        signature: &TokenStream,
    ) -> MethodGenerics {
        let rest = &self.lacked_by(step.from);
        let Types { bounds, outlives, event_type, .. } = &self.generator.types;
        let seen = rest.params.iter().filter(|param| {
            matches!(param, GenericParam::Type(_))
                && (self.typestate.seen_by_code.contains(&name_of(param))
                    || (step.binds_event && mentions(event_type, param)))
        });
        let demanding = without_a_stand_in(rest);
        let needed = self.outside_machine(&quote!(#signature #(#seen)* #demanding #(#bounds)*));
        self.generics(rest, &needed, [&bounds[..], outlives, &self.outlives].concat())
    }

    /// `None` if the type needs a parameter or a bound that the method lacks.
    pub fn event_type(
        &self,
        from: usize,
        variant: &Variant,
        MethodGenerics { left_out, .. }: &MethodGenerics,
    ) -> Option<TokenStream> {
        let machine = self.generator.machine;
        let event = &machine.events.generated.as_ref()?.item;
        let mut given: Vec<_> = machine.states[from].fields.iter().map(|field| &field.ty).collect();
        variant.fields.iter().for_each(|field| given.push(&field.ty));
        let given: Vec<_> = implied_by(machine, given).iter().map(ToString::to_string).collect();
        let has_bounds = machine.signature.error.is_some()
            || implied_by(machine, event_fields(machine))
                .iter()
                .all(|bound| mentions_any(bound, left_out) || given.contains(&bound.to_string()));
        (has_bounds && !mentions_any(&without_a_stand_in(&event.generics), left_out))
            .then(|| instance(&event.ident, &event.generics, left_out))
    }

    /// The parameters that `needed` names, and the others.
    fn split(
        &self,
        rest: &Generics,
        needed: &TokenStream,
    ) -> (Vec<GenericParam>, Vec<GenericParam>) {
        let all = free_lifetimes(self.generator.machine).chain(rest.params.iter().cloned());
        all.partition(|param| mentions(needed, param))
    }

    fn generics(
        &self,
        rest: &Generics,
        needed: &TokenStream,
        mut bounds: Vec<TokenStream>,
    ) -> MethodGenerics {
        let (mut kept, left_out) = self.split(rest, needed);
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
        let named = kept.iter().filter(|own| !matches!(own, GenericParam::Lifetime(_)));
        MethodGenerics {
            parameters: self.outside_machine(&quote!(<#(#kept),*>)),
            arguments: named.map(as_argument).collect(),
            clause: self.outside_machine(&where_clause(&bounds)),
            left_out,
        }
    }
}

/// The type, with stand-ins for the parameters that are left out.
pub fn instance(ident: &Ident, generics: &Generics, left_out: &[GenericParam]) -> TokenStream {
    let arguments = generics.params.iter().map(|param| {
        let is_left_out = left_out.iter().any(|own| name_of(own) == name_of(param));
        match param {
            GenericParam::Lifetime(_) if is_left_out => quote!('_),
            _ if is_left_out => quote!(__rt::Infallible),
            _ => as_argument(param),
        }
    });
    let ident = macro_ident(ident);
    quote!(#ident<#(#arguments),*>)
}

/// Whether a format string in the code prints the constant, or takes it as a width.
fn captures(code: &TokenStream, constant: &Ident) -> bool {
    let mut found = false;
    map_leaves(code.clone(), &mut |token, _| {
        if let TokenTree::Literal(literal) = token {
            let text = literal.to_string().replace("{{", "");
            found |= uses(&proc_macro2::Literal::string(&text), &unraw(constant));
        }
    });
    found
}

fn as_argument(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(own) => own.lifetime.to_token_stream(),
        GenericParam::Type(own) => own.ident.to_token_stream(),
        GenericParam::Const(own) => own.ident.to_token_stream(),
    }
}

/// What the fields of the states and the events imply, which a signature with only some of them does not.
pub fn outlives(machine: &Machine) -> Vec<TokenStream> {
    let mut types = Vec::new();
    for state in &machine.states {
        state.fields.iter().for_each(|field| types.push(&field.ty));
    }
    types.append(&mut event_fields(machine));
    implied_by(machine, types)
}

fn event_fields(machine: &Machine) -> Vec<&Type> {
    let mut types = machine.events.field_types();
    // There `Self` is the event, and in a bound it would be taken for the machine.
    types.retain(|ty| !uses(ty, "Self"));
    types
}

fn free_lifetimes(machine: &Machine) -> impl Iterator<Item = GenericParam> {
    let free = machine.signature.lifetimes.iter().cloned();
    free.map(|own| GenericParam::Lifetime(LifetimeParam::new(own)))
}

fn implied_by(machine: &Machine, types: Vec<&Type>) -> Vec<TokenStream> {
    let params = extend_generics(&machine.generics, &machine.signature.generics()).params;
    let mut bounds = Vec::new();
    let mut add = |ty: &Type, lifetime: &syn::Lifetime| {
        if mentions_any(ty, &params) && mentions_any(lifetime, &params) {
            bounds.push(quote!(#ty: #lifetime));
        }
    };
    for ty in types.into_iter().filter(|_| params.len() > 1) {
        walk(Node::Type(&mut ty.clone()), &mut |node| {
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
    distinct(bounds)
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
                list.args = list.args.iter().filter(|own| !is_free(own)).cloned().collect();
            }
        }
        if !mentions_any(&own, &rest.params) && !uses(&own, "Self") {
            generics.make_where_clause().predicates.push(WherePredicate::Type(own));
        }
    }
}

/// Tokens that name each parameter which only the caller can give.
fn without_a_stand_in(generics: &Generics) -> TokenStream {
    let demanding = generics.params.iter().filter(|param| match param {
        GenericParam::Type(own) => !own.bounds.iter().all(fits_the_stand_in),
        GenericParam::Lifetime(own) => !own.bounds.is_empty(),
        GenericParam::Const(_) => true,
    });
    let unmet = predicates(generics).filter(|own| !is_met_by_the_stand_in(own));
    quote!(#(#demanding)* #(#unmet)*)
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
