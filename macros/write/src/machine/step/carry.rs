//! Moves fields from the old state to the new.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{PathSegment, Type};

use crate::machine::generator::Generator;
use crate::machine::model::{Carried, Ending, State};
use crate::machine::user_code::scope::Scope;
use crate::shared::names::{field_local, local, value_local};
use crate::shared::spans::{macro_ident, macro_member, macro_span, relocate};
use crate::shared::walk::{is_string_or_scalar, peel_type};

impl Generator<'_> {
    /// Moves fields of the current state into locals, and then sets the state to `next`.
    pub fn carry(
        &self,
        carried: &[(usize, &Carried)],
        state: &State,
        next: &TokenStream,
    ) -> TokenStream {
        let ident = macro_ident(&state.ident);
        let mut names = Vec::new();
        let mut fields = Vec::new();
        let mut places = Vec::new();
        for &(index, Carried { field, .. }) in carried {
            names.push(value_local(index));
            fields.push(&state.fields[*field]);
            places.push(field_local(*field));
        }
        let members = fields.iter().map(|field| macro_member(&field.member));
        let Some(placeholder) = self.placeholder.map(macro_ident) else {
            let defaults = carried.iter().zip(&fields).map(|((_, own), field)| {
                let ty = relocate(&field.ty, own.ident.span());
                let span = own.ident.span();
                quote_spanned!(macro_span(span)=> <#ty as __rt::Carry>::placeholder())
            });
            // Every default is made before any field moves, in case one of them panics.
            return quote! {
                let (#(#names,)*) = (#(#defaults,)*);
                let (#(#names,)*) = match self {
                    Self::#ident { #(#members: #places,)* .. } => (#(__rt::replace(#places, #names),)*),
                    _ => __rt::unreachable!(),
                };
                *self = #next;
            };
        };
        let this = quote!(self);
        let span = macro_span(carried[0].1.ident.span());
        if !fields.iter().all(|field| may_have_free_default(&field.ty)) {
            let old = quote_spanned!(span=> __rt::replace(#this, Self::#placeholder {}));
            return quote! {
                match #old {
                    Self::#ident { #(#members: #names,)* .. } => __rt::overwrite(self, #next),
                    _ => __rt::unreachable!(),
                };
            };
        }
        // In pairs, since a long tuple has no `Default`.
        let types =
            fields.iter().map(|field| &field.ty).fold(quote!(()), |rest, ty| quote!((#ty, #rest)));
        let mover = local("mover");
        let old = quote_spanned!(span=> #mover.__enumaton_open(#this, || Self::#placeholder {}));
        quote! {
            let #mover = __rt::Mover::<#types>(__rt::PhantomData);
            match #old {
                Self::#ident { #(#members: #places,)* .. } => {
                    #(let #names = #mover.__enumaton_take(#places);)*
                    #mover.__enumaton_close(self, #next);
                }
                _ => __rt::unreachable!(),
            };
        }
    }
}

/// Whether the type has the name of a standard one whose `Default` costs nothing.
fn may_have_free_default(ty: &Type) -> bool {
    let is_container = |segment: &PathSegment| segment.ident == "Vec" || segment.ident == "Option";
    is_string_or_scalar(ty)
        || matches!(peel_type(ty), Type::Path(ty) if ty.qself.is_none() && ty.path.segments.iter().all(is_container))
}

/// The carried fields whose names may have another meaning by the time of the ending.
pub fn maybe_shadowed(ending: &Ending) -> Vec<&Carried> {
    let carried = ending.carried();
    carried.iter().filter_map(|&(_, own)| own.may_be_shadowed.then_some(own)).collect()
}

/// A statement that compiles only if the name is still a `&mut` to the field's type.
pub fn still_the_field(Carried { field, ident, .. }: &Carried, scope: Scope<'_>) -> TokenStream {
    let ty = &scope.fields[*field].ty;
    quote_spanned! {macro_span(ident.span())=>
        if false {
            #ident = __rt::the_field::<#ty, _>();
            let _ = &#ident;
        }
    }
}
