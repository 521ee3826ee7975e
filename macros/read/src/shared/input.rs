//! Parses the item under the derive.

pub use enumaton_model::shared::input::{Enum, named};
use proc_macro2::TokenStream;
use syn::token::Paren;
use syn::{Data, DeriveInput, Variant, Visibility};

use super::errors::Errors;
use super::fragments::keep_grouping;
use super::spans::macro_span;

/// rustc's time for one `match` grows with the square of its arms.
pub const MOST_VARIANTS: usize = 10_000;

/// An item that the derive does not take gives an error and an enum without variants, to build a fallback from.
pub fn parse(tokens: TokenStream, derive: &str, errors: &mut Errors) -> syn::Result<Enum> {
    let DeriveInput { attrs, vis, ident, generics, data } = syn::parse2(keep_grouping(tokens))?;
    let takes_structs = derive == "Text";
    let is_struct = takes_structs && matches!(data, Data::Struct(_));
    let taken = if takes_structs { "an enum or a struct" } else { "an enum" };
    let mut refuse = |span, what| {
        errors.at(span, format!("`{derive}` can only be derived for {taken}, and `{ident}` is a {what}; write `enum {ident} {{ .. }}`"));
        Vec::new()
    };
    let variants = match data {
        Data::Enum(data) => data.variants.into_iter().collect(),
        Data::Struct(data) if is_struct => {
            let ident = ident.clone();
            let fields = data.fields;
            vec![Variant { attrs: Vec::new(), ident, fields, discriminant: None }]
        }
        Data::Struct(data) => refuse(data.struct_token.span, "struct"),
        Data::Union(data) => refuse(data.union_token.span, "union"),
    };
    if variants.len() > MOST_VARIANTS {
        let message = format!(
            "`{ident}` has {} variants, and `{derive}` takes at most {MOST_VARIANTS}; split the enum",
            variants.len()
        );
        return Err(syn::Error::new(ident.span(), message));
    }
    Ok(Enum { attrs, vis: macro_visibility(vis), ident, generics, variants, is_struct })
}

/// An item's span starts at its visibility, and decides whether `dead_code` reports it.
fn macro_visibility(mut vis: Visibility) -> Visibility {
    match &mut vis {
        Visibility::Public(token) => token.span = macro_span(token.span),
        Visibility::Restricted(restricted) => {
            restricted.pub_token.span = macro_span(restricted.pub_token.span);
            restricted.paren_token = Paren(macro_span(restricted.paren_token.span.join()));
        }
        Visibility::Inherited => {}
    }
    vis
}
