//! Each attribute as a function, with its keys and rules as statements.

use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::quote;
use syn::spanned::Spanned;
use syn::{Attribute, Member, Meta};

use super::code::Ending;
use super::pieces::{self, Tokens, inside, is_punct, is_word, word};
use super::view::View;
use crate::machine::model::State;
use crate::machine::user_code::variables::uses_of;
use crate::shared::names::identifier;
use crate::shared::spans::{detached, detached_tokens};

pub fn arguments(attr: &Attribute) -> Option<(String, TokenStream)> {
    let Meta::List(list) = &attr.meta else { return None };
    Some((list.path.get_ident()?.to_string(), list.tokens.clone()))
}

impl View<'_> {
    pub fn attribute(&self, attr: &Attribute, state: Option<&State>) -> Option<TokenStream> {
        let (name, tokens) = arguments(attr)?;
        let tokens: Vec<_> = tokens.into_iter().collect();
        let keys = pieces::keys(&tokens);
        let code = match &*name {
            "on" => self.rules(&tokens, state),
            "state" => {
                let keys = keys.iter().map(|key| self.key(key, state));
                quote!(#(#keys)*)
            }
            "group" => {
                let members = keys[0].splitn(2, |token| is_punct(Some(token), '=')).nth(1);
                let members = self.names(members.unwrap_or_default());
                let keys = keys[1..].iter().map(|key| self.key(key, None));
                quote!(#members #(#keys)*)
            }
            "verify" => self.names(&tokens),
            _ => return None,
        };
        let signature = &self.machine.signature;
        let context = signature.context.as_ref().map(|context| {
            let name = Ident::new("ctx", context.span());
            quote!(#name: &mut #context)
        });
        let error =
            signature.error.as_ref().map(|error| quote!(-> ::core::result::Result<(), #error>));
        let generics = signature.generics();
        let asyncness = signature.is_async.then(|| quote!(async));
        let head = detached_tokens(
            &quote!(#asyncness fn view<#(#generics),*>(&mut self, #context) #error),
        );
        let fields = state.map(|state| self.fields(state, &quote!(&mut *self)));
        Some(quote!(#head { #fields #code }))
    }

    /// Binds the fields at their declarations, so that a use leads there.
    fn fields(&self, state: &State, source: &TokenStream) -> TokenStream {
        let fields = state.fields.iter().map(|field| {
            let name = match &field.member {
                Member::Named(name) => Some(name.clone()),
                Member::Unnamed(_) => identifier(&field.name, detached(field.ty.span())),
            };
            let member = detached_tokens(&field.member);
            quote!(#member: #name)
        });
        let ident = detached_tokens(&state.ident);
        quote!(let Self::#ident { #(#fields),* } = #source;)
    }

    fn rules(&self, tokens: Tokens<'_>, state: Option<&State>) -> TokenStream {
        let rules = pieces::rules(tokens).into_iter().map(|rule| {
            if let Some(duration) = self.duration_of(&rule) {
                let (body, written) = self.body(rule.body, Ending::OrStay, state);
                self.note_field_uses(&quote!(#duration #written), state);
                return quote!({ #duration #body };);
            }
            let (body, written) = self.body(rule.body, Ending::OrReject, state);
            let condition = rule.guard.map_or(quote!(true), |guard| quote!(#(#guard)*));
            self.note_field_uses(&quote!(if #condition { #written }), state);
            self.rule(&rule, &body)
        });
        quote!(#(#rules)*)
    }

    /// For a timer rule, a statement with its duration.
    fn duration_of(&self, rule: &pieces::Rule<'_>) -> Option<TokenStream> {
        let key = word(rule.pattern.first()).filter(|key| *key == "after" || *key == "every")?;
        let arguments = inside(rule.pattern.get(1), Delimiter::Parenthesis)?;
        (!self.machine.events.contains(key))
            .then(|| quote!(let _: ::core::time::Duration = (#(#arguments)*);))
    }

    /// The body in the view, and its code as it is written.
    fn body(
        &self,
        tokens: Tokens<'_>,
        ending: Ending,
        state: Option<&State>,
    ) -> (TokenStream, TokenStream) {
        match tokens {
            [first, block, rest @ ..] if is_word(Some(first), "move") => {
                let fallback = rest.get(1..).unwrap_or_default();
                let written = quote!(#block #(#fallback)*);
                let block = inside(Some(block), Delimiter::Brace).unwrap_or_default();
                let owned = state.map(|state| self.fields(state, &quote!(*self)));
                let block = self.block(&block, Ending::State);
                let fallback = self.block(fallback, Ending::State);
                (quote!({ #owned #block }; #fallback), written)
            }
            body => (self.block(body, ending), quote!(#(#body)*)),
        }
    }

    fn key(&self, tokens: Tokens<'_>, state: Option<&State>) -> TokenStream {
        let value = tokens.get(2..).unwrap_or_default();
        let arguments = inside(tokens.get(1), Delimiter::Parenthesis).unwrap_or_default();
        let (code, written) = match word(tokens.first()).map(Ident::to_string).as_deref() {
            Some("on") => return self.rules(&arguments, state),
            Some("to") => return self.names(value),
            Some("done") => (self.block(value, Ending::State), quote!(#(#value)*)),
            Some("then") => {
                let Some(rule) = pieces::rules(tokens).pop() else { return TokenStream::new() };
                let (body, written) = self.body(rule.body, Ending::State, state);
                let condition = rule.guard.map_or(quote!(true), |guard| quote!(#(#guard)*));
                (
                    quote!(match () { () if #condition => { #body } }),
                    quote!(if #condition { #written }),
                )
            }
            Some("after" | "every") => {
                let event = tokens.get(4..).unwrap_or_default();
                let code = self.event(event);
                let duration = quote!(let _: ::core::time::Duration = (#(#arguments)*););
                (quote!(#duration #code), quote!(#duration #(#event)*))
            }
            _ => (quote!(#(#value)*), quote!(#(#value)*)),
        };
        self.note_field_uses(&written, state);
        quote!({ #code };)
    }

    fn note_field_uses(&self, code: &TokenStream, state: Option<&State>) {
        let Some(state) = state else { return };
        let states = &self.states;
        let ident = detached_tokens(&state.ident);
        for field in state.fields.iter().filter(|field| matches!(field.member, Member::Named(_))) {
            let uses = uses_of(code, &field.name);
            self.field_uses.borrow_mut().extend(quote!(#(let #states::#ident { #uses: _, .. };)*));
        }
    }
}
