//! Generic parameters and the impls that carry them.

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, Ident, WherePredicate};

use super::interner::Interner;
use super::names::unraw;
use super::spans::macro_ident;
use super::tokens::any_name;

/// With the `'` of a lifetime, as `any_name` gives it.
pub fn name_of(param: &GenericParam) -> String {
    match param {
        GenericParam::Lifetime(param) => param.lifetime.to_string(),
        GenericParam::Type(param) => unraw(&param.ident),
        GenericParam::Const(param) => unraw(&param.ident),
    }
}

pub fn mentions(tokens: &dyn ToTokens, param: &GenericParam) -> bool {
    let wanted = name_of(param);
    any_name(tokens.to_token_stream(), &|name| name == wanted)
}

pub fn mentions_any<'a>(
    tokens: &dyn ToTokens,
    params: impl IntoIterator<Item = &'a GenericParam>,
) -> bool {
    params.into_iter().any(|param| mentions(tokens, param))
}

/// Whether a type or const parameter is mentioned, so that the traits of `tokens` depend on it.
pub fn is_generic(tokens: &dyn ToTokens, generics: &Generics) -> bool {
    mentions_any(
        tokens,
        generics.params.iter().filter(|param| !matches!(param, GenericParam::Lifetime(_))),
    )
}

/// Those of the `where` clause.
pub fn predicates(generics: &Generics) -> Box<dyn Iterator<Item = &WherePredicate> + '_> {
    Box::new(generics.where_clause.iter().flat_map(|clause| &clause.predicates))
}

/// The parameters that `types` mention, with the bounds that need no others; and all that this leaves out.
pub fn split_generics(all: &Generics, types: &TokenStream) -> (Generics, Generics) {
    let (used, unused): (Vec<_>, Vec<_>) =
        all.params.iter().partition(|param| mentions(types, param));
    let stands_alone = |tokens: &dyn ToTokens| {
        !mentions_any(tokens, unused.iter().copied())
            && !any_name(tokens.to_token_stream(), &|name| name == "Self")
    };
    // Defaults must come last, so they are kept all together or not at all.
    let keeps_defaults = used.iter().all(|param| stands_alone(param));
    let mut generics = Generics::default();
    let mut rest = Generics::default();
    let mut lost = Vec::new();
    let mut keeps = |subject: &dyn ToTokens, bound: &dyn ToTokens| {
        let is_kept = stands_alone(bound);
        lost.extend((!is_kept).then(|| quote!(#subject: #bound)));
        is_kept
    };
    for mut param in used.iter().copied().cloned() {
        match &mut param {
            GenericParam::Lifetime(own) => {
                own.bounds =
                    own.bounds.iter().filter(|bound| keeps(&own.lifetime, bound)).cloned().collect()
            }
            GenericParam::Type(own) => {
                own.bounds =
                    own.bounds.iter().filter(|bound| keeps(&own.ident, bound)).cloned().collect()
            }
            GenericParam::Const(_) => {}
        }
        generics.params.push(if keeps_defaults { param } else { without_default(param) });
    }
    rest.params.extend(unused.iter().map(|&param| without_default(param.clone())));
    for mut predicate in predicates(all).cloned() {
        if let WherePredicate::Type(own) = &mut predicate
            && stands_alone(&own.bounded_ty)
        {
            let binder = &own.lifetimes;
            let ty = &own.bounded_ty;
            own.bounds = own
                .bounds
                .iter()
                .filter(|bound| keeps(&quote!(#binder #ty), bound))
                .cloned()
                .collect();
        }
        let owner = if stands_alone(&predicate) { &mut generics } else { &mut rest };
        owner.make_where_clause().predicates.push(predicate);
    }
    let lost =
        lost.into_iter().filter_map(|predicate| syn::parse2::<WherePredicate>(predicate).ok());
    rest.make_where_clause().predicates.extend(lost);
    (generics, rest)
}

fn without_default(mut param: GenericParam) -> GenericParam {
    match &mut param {
        GenericParam::Lifetime(_) => {}
        GenericParam::Type(own) => own.default = None,
        GenericParam::Const(own) => own.default = None,
    }
    param
}

/// A bound that makes an impl conditional. Without the binder, rustc rejects a false bound on a
/// concrete type.
pub fn conditional_bound(ty: &dyn ToTokens, bound: &TokenStream) -> TokenStream {
    quote!(for<'__any> #ty: #bound)
}

/// Without repeats, which rustc would check one by one.
pub fn distinct(bounds: impl IntoIterator<Item = TokenStream>) -> Vec<TokenStream> {
    let mut seen = HashSet::new();
    let mut kept = Vec::new();
    for bound in bounds {
        if seen.insert(bound.to_string()) {
            kept.push(bound);
        }
    }
    kept
}

/// rustc cannot choose between two bounds that differ only in a lifetime. So a type that has one of
/// the enum's is bound by a trait of the runtime's that takes a number.
pub struct BoundIds<'a> {
    generics: &'a Generics,
    seen: Interner<()>,
}

impl<'a> BoundIds<'a> {
    pub fn new(generics: &'a Generics) -> Self {
        Self { generics, seen: Interner::default() }
    }

    /// 0 for a type that can have the ordinary bound.
    pub fn of(&mut self, ty: &dyn ToTokens) -> usize {
        let params = self.generics.params.iter();
        if mentions_any(ty, params.filter(|param| matches!(param, GenericParam::Lifetime(_)))) {
            self.seen.intern(ty.to_token_stream().to_string(), ()) + 1
        } else {
            0
        }
    }
}

/// The head of an impl for an enum.
pub struct ImplHead<'a> {
    pub ident: &'a Ident,
    pub generics: &'a Generics,
}

impl ImplHead<'_> {
    pub fn inherent(&self) -> TokenStream {
        self.build(&[], None, &[])
    }

    pub fn of_trait(&self, name: &TokenStream) -> TokenStream {
        self.build(&[], Some(name), &[])
    }

    /// `extra` are parameters of the impl that the enum does not have.
    pub fn build(
        &self,
        extra: &[GenericParam],
        name: Option<&TokenStream>,
        bounds: &[TokenStream],
    ) -> TokenStream {
        let extended = extend_generics(self.generics, extra);
        let (params, ..) = extended.split_for_impl();
        let (_, arguments, _) = self.generics.split_for_impl();
        let mut all: Vec<_> = predicates(self.generics).map(ToTokens::to_token_stream).collect();
        all.extend_from_slice(bounds);
        let clause = where_clause(&all);
        let ident = macro_ident(self.ident);
        let name = name.map(|name| quote!(#name for));
        quote!(impl #params #name #ident #arguments #clause)
    }
}

/// The extra parameters go first, since the others may have defaults.
pub fn extend_generics(generics: &Generics, extra: &[GenericParam]) -> Generics {
    let params = lifetimes_first(extra.iter().chain(&generics.params).cloned().collect());
    Generics { params: params.into_iter().collect(), ..generics.clone() }
}

pub fn lifetimes_first(params: Vec<GenericParam>) -> Vec<GenericParam> {
    let (mut lifetimes, mut others): (Vec<_>, Vec<_>) =
        params.into_iter().partition(|param| matches!(param, GenericParam::Lifetime(_)));
    lifetimes.append(&mut others);
    lifetimes
}

pub fn where_clause(bounds: &[TokenStream]) -> Option<TokenStream> {
    (!bounds.is_empty()).then(|| quote!(where #(#bounds,)*))
}
