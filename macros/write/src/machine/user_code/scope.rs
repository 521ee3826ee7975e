//! Gives the user's code its names: the state's fields and `ctx`.
//!
//! Only the names in use are bound, each so that it resolves where it was written: see `variables`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::variables::binders;
use crate::machine::generator::Generator;
use crate::machine::model::{Field, Rule, State};
use crate::shared::names::field_local;
use crate::shared::spans::{macro_ident, macro_member};
use crate::shared::tokens::uses;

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
    /// What the rule's pattern and guard bind, which hides the others.
    pub hidden: &'a [Ident],
    /// The fields whose names generated code assigns to, to see that they are still the fields.
    pub assigned: &'a [&'a Ident],
    /// Given where a guard uses `self`, so that the fields are borrowed anew for each piece of code.
    pub reborrowed: Option<&'a State>,
}

impl<'a> Scope<'a> {
    pub const EMPTY: Self = Self { fields: &[], hidden: &[], assigned: &[], reborrowed: None };

    /// A `let` that cannot fail, though rustc thinks it can.
    pub fn reborrow(self, access: Access) -> Option<TokenStream> {
        let pattern = state_pattern(self.reborrowed?);
        let reference = access.reference();
        Some(quote!(let #pattern = #reference *self))
    }

    pub fn of(state: &'a State) -> Self {
        Self { fields: &state.fields, ..Self::EMPTY }
    }

    /// For rules that are the arms of one `match`. `state` is `None` if they are inherited.
    pub fn of_rules(rules: &[Rule], state: Option<&'a State>) -> Self {
        let mut guards = rules.iter().filter_map(|rule| rule.guard.as_ref());
        Self {
            reborrowed: state.filter(|_| guards.any(|guard| uses(&guard.condition, "self"))),
            ..state.map_or(Self::EMPTY, Self::of)
        }
    }
}

pub fn state_pattern(state: &State) -> TokenStream {
    let ident = macro_ident(&state.ident);
    let members = state.fields.iter().map(|field| macro_member(&field.member));
    let locals = (0..state.fields.len()).map(field_local);
    quote!(Self::#ident { #(#members: #locals),* })
}

impl Generator<'_> {
    /// `code` as a block that has its names.
    pub fn with_names(&self, code: &dyn ToTokens, scope: Scope<'_>, access: Access) -> TokenStream {
        let mut code = code.to_token_stream();
        let (names, values): (Vec<_>, Vec<_>) =
            self.bindings(&mut code, scope, access).into_iter().unzip();
        // Without a type, rustc would offer to write one into the middle of the user's code.
        let reference = access.reference();
        let reborrow =
            scope.reborrow(access).map(|binding| quote!(#binding else { __rt::unreachable!() };));
        let mutable = names.iter().map(|name| scope.assigned.contains(&name).then(|| quote!(mut)));
        // The second statement is for a name that only looked used, such as a struct literal's key.
        quote!({ #reborrow #(let #mutable #names: #reference _ = #values; let _ = &#names;)* #code })
    }

    /// The names that `code` uses, with their values.
    pub fn bindings(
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
        let mut bindings = Vec::new();
        for (name, source) in fields.chain(has_context.then(|| ("ctx", self.types.ctx.clone()))) {
            let binders = binders(code, name, scope.hidden).into_iter();
            bindings.extend(binders.map(|binder| (binder, quote!(#reference *#source))));
        }
        bindings
    }
}
