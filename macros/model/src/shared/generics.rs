//! Generic parameters and the impls that carry them.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, Ident, Lifetime};

use super::names::unraw;
use super::numbering::Numbering;
use super::spans::quiet;
use super::tokens::any_name;

/// With the `'` of a lifetime, as `any_name` gives it.
pub fn name_of(param: &GenericParam) -> String {
    match param {
        GenericParam::Lifetime(param) => param.lifetime.to_string(),
        GenericParam::Type(param) => unraw(&param.ident),
        GenericParam::Const(param) => unraw(&param.ident),
    }
}

pub fn mentions_any<'a>(
    tokens: &dyn ToTokens,
    params: impl IntoIterator<Item = &'a GenericParam>,
) -> bool {
    let names: Vec<_> = params.into_iter().map(name_of).collect();
    !names.is_empty()
        && any_name(tokens.to_token_stream(), &|name| names.iter().any(|param| param == name))
}

/// Whether a type or const parameter is mentioned, so that the traits of `tokens` depend on it.
pub fn is_generic(tokens: &dyn ToTokens, generics: &Generics) -> bool {
    mentions_any(
        tokens,
        generics.params.iter().filter(|param| !matches!(param, GenericParam::Lifetime(_))),
    )
}

/// A bound that makes an impl conditional. Without the binder, rustc rejects a false bound on a
/// concrete type.
pub fn conditional_bound(ty: &dyn ToTokens, bound: &TokenStream) -> TokenStream {
    quote!(for<'__any> #ty: #bound)
}

/// Without repeats, which rustc would check one by one.
pub fn distinct(bounds: impl Iterator<Item = TokenStream>) -> Vec<TokenStream> {
    let mut seen = Numbering::default();
    bounds.filter(|bound| seen.is_new(bound.to_string())).collect()
}

/// rustc cannot choose between two bounds that differ only in a lifetime. So a type that has one of
/// the enum's is bound by a trait of the runtime's that takes a number.
pub struct Sites<'a> {
    generics: &'a Generics,
    seen: Numbering,
}

impl<'a> Sites<'a> {
    pub fn new(generics: &'a Generics) -> Self {
        Self { generics, seen: Numbering::default() }
    }

    /// 0 for a type that can have the ordinary bound.
    pub fn of(&mut self, ty: &dyn ToTokens) -> usize {
        let params = self.generics.params.iter();
        match mentions_any(ty, params.filter(|param| matches!(param, GenericParam::Lifetime(_)))) {
            true => self.seen.number(ty.to_token_stream().to_string()) + 1,
            false => 0,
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

    pub fn build(
        &self,
        lifetimes: &[Lifetime],
        name: Option<&TokenStream>,
        bounds: &[TokenStream],
    ) -> TokenStream {
        self.build_for_any(None, lifetimes, name, bounds)
    }

    /// `extra` is a parameter of the impl that the enum does not have.
    pub fn build_for_any(
        &self,
        extra: Option<GenericParam>,
        lifetimes: &[Lifetime],
        name: Option<&TokenStream>,
        bounds: &[TokenStream],
    ) -> TokenStream {
        let mut extended = self.generics.clone();
        extended.params.extend(extra);
        for lifetime in lifetimes.iter().rev() {
            extended
                .params
                .insert(0, GenericParam::Lifetime(syn::LifetimeParam::new(lifetime.clone())));
        }
        let (params, ..) = extended.split_for_impl();
        let (_, arguments, clause) = self.generics.split_for_impl();
        let own =
            clause.iter().flat_map(|clause| &clause.predicates).map(ToTokens::to_token_stream);
        let clause = where_clause(&own.chain(bounds.iter().cloned()).collect::<Vec<_>>());
        let (ident, name) = (quiet(self.ident), name.map(|name| quote!(#name for)));
        quote!(impl #params #name #ident #arguments #clause)
    }
}

pub fn where_clause(bounds: &[TokenStream]) -> Option<TokenStream> {
    (!bounds.is_empty()).then(|| quote!(where #(#bounds,)*))
}
