//! Gives the user's code its names: the state's fields and `ctx`.
//!
//! Each name is bound with the span of its first use, so that it resolves also where a
//! `macro_rules` caller wrote the rule, and only the names in use are bound.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::Generator;
use crate::machine::model::{Field, State};
use crate::shared::lists::Gather;
use crate::shared::names::{field_local, identifier};
use crate::shared::spans::{quiet, quiet_member};
use crate::shared::tokens::{map_leaves, may_use};

#[derive(Clone, Copy)]
pub enum Access {
    Shared,
    Mutable,
}

impl Access {
    pub fn reference(self) -> TokenStream {
        match self {
            Self::Shared => quote!(&),
            Self::Mutable => quote!(&mut),
        }
    }
}

/// What the user's code can see.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub fields: &'a [Field],
    /// The names that the rule's pattern binds, which hide the others.
    pub hidden: &'a [String],
    /// Given where a guard uses `self`, so that the fields are borrowed anew for each piece of code.
    pub reborrowed: Option<&'a State>,
}

impl<'a> Scope<'a> {
    pub const EMPTY: Self = Self { fields: &[], hidden: &[], reborrowed: None };

    /// A `let` that cannot fail, though rustc thinks it can.
    pub fn reborrow(self, access: Access) -> Option<TokenStream> {
        let (pattern, reference) = (state_pattern(self.reborrowed?), access.reference());
        Some(quote!(let #pattern = #reference *self))
    }

    pub fn of(state: &'a State) -> Self {
        Self { fields: &state.fields, ..Self::EMPTY }
    }
}

pub fn state_pattern(state: &State) -> TokenStream {
    let ident = quiet(&state.ident);
    let members = state.fields.iter().map(|field| quiet_member(&field.member));
    let locals = (0..state.fields.len()).map(field_local);
    quote!(Self::#ident { #(#members: #locals),* })
}

impl Generator<'_> {
    /// `code` as a block that has its names.
    pub(super) fn with_names(
        &self,
        code: &dyn ToTokens,
        scope: Scope<'_>,
        access: Access,
    ) -> TokenStream {
        let mut code = code.to_token_stream();
        let (names, values): (Vec<_>, Vec<_>) =
            self.bindings(&mut code, scope, access).into_iter().unzip();
        // Without a type, rustc would offer to write one into the middle of the user's code.
        let reference = access.reference();
        let reborrow =
            scope.reborrow(access).map(|binding| quote!(#binding else { __rt::unreachable!() };));
        // The second statement is for a name that only looked used, such as a struct literal's key.
        quote!({ #reborrow #(let #names: #reference _ = #values; let _ = &#names;)* #code })
    }

    /// The names that `code` uses, with their values.
    pub(super) fn bindings(
        &self,
        code: &mut TokenStream,
        scope: Scope<'_>,
        access: Access,
    ) -> Vec<(Ident, TokenStream)> {
        let fields = scope
            .fields
            .iter()
            .enumerate()
            .map(|(index, field)| (&*field.name, field_local(index)));
        let has_context = self.machine.signature.context.is_some()
            && scope.fields.iter().all(|field| field.name != "ctx");
        let reference = access.reference();
        fields
            .chain(has_context.then(|| ("ctx", self.types.ctx.clone())))
            .filter(|(name, _)| scope.hidden.iter().all(|hidden| hidden != name))
            .filter_map(|(name, source)| Some((adopt(code, name)?, quote!(#reference *#source))))
            .gather()
    }
}

/// An identifier that every use of `name` in `code` resolves to, if there is a use.
pub fn adopt(code: &mut TokenStream, name: &str) -> Option<Ident> {
    // clippy objects to using `_0` unless a macro has declared it.
    let is_ours = name.starts_with('_');
    let mut first: Option<Span> = None;
    let adopted = map_leaves(code.clone(), &mut |token, is_member| {
        if !is_member && may_use(token, name) {
            let span = token.span();
            let origin = *first.get_or_insert(if is_ours {
                span.resolved_at(Span::call_site())
            } else {
                span
            });
            if matches!(token, TokenTree::Ident(_)) || !is_ours {
                token.set_span(span.resolved_at(origin));
            }
        }
    });
    let ident = identifier(name, first?)?;
    *code = adopted;
    Some(ident)
}
