//! The attributes as ordinary code, which only rust-analyzer is given.
//!
//! The view is made from raw tokens, so it is there whatever the mistakes. Each of them has its one
//! meaning here, and is detached from the rest of the expansion.
//!
//! To complete, rust-analyzer expands the enum a second time with a marker at the cursor, and expects
//! it at the same offset. So the view comes first, and nothing in it depends on what follows it in the
//! source, or on whether a word is known.

mod code;
mod pieces;

use std::cell::RefCell;

use code::Ending;
use pieces::{Tokens, inside, is_punct, is_word, word};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::spanned::Spanned;
use syn::{Attribute, Member, Meta};

use crate::machine::model::{Machine, State};
use crate::machine::user_code::variables::uses_of;
use crate::shared::editor::Places;
use crate::shared::generics::ImplHead;
use crate::shared::input::Enum;
use crate::shared::names::{identifier, list, unraw};
use crate::shared::runtime;
use crate::shared::spans::{detached, detached_tokens};

struct View<'a> {
    machine: &'a Machine,
    /// The paths to the two enums. An event type may have no variants.
    states: TokenStream,
    events: Option<TokenStream>,
    state_names: Vec<String>,
    event_type: TokenStream,
    output: TokenStream,
    /// Each use of a field as that field, so that renaming it and its references reach there.
    field_uses: RefCell<TokenStream>,
}

pub fn view(input: &Enum, machine: &Machine) -> TokenStream {
    let signature = &machine.signature;
    let view = View {
        field_uses: RefCell::default(),
        machine,
        states: detached_tokens(&machine.ident),
        events: machine.events.path.as_ref().map(|path| detached_tokens(path)),
        state_names: machine.states.iter().map(|state| unraw(&state.ident)).collect(),
        event_type: detached_tokens(&signature.event),
        output: signature.output.as_ref().map_or(quote!(_), |output| detached_tokens(output)),
    };
    let mut functions = Vec::new();
    for attr in &input.attrs {
        functions.push(view.attribute(attr, None));
    }
    for (variant, state) in input.variants.iter().zip(&machine.states) {
        for attr in &variant.attrs {
            functions.push(view.attribute(attr, Some(state)));
        }
    }
    let field_uses = view.field_uses.take();
    // A trait that does not exist has no methods for completion to offer.
    let head =
        ImplHead { ident: &machine.ident, generics: &machine.generics }.of_trait(&quote!(__View));
    let (head, private) =
        (detached_tokens(&head), detached_tokens(&runtime::private(machine.runtime.as_ref())));
    let groups = machine.groups.iter().map(|group| {
        let members: Vec<_> =
            group.states.iter().map(|&state| unraw(&machine.states[state].ident)).collect();
        let ident = &group.ident;
        let doc = format!(" The group of {}.", list(&members, "and"));
        quote!(#[doc = #doc] pub struct #ident;)
    });
    // The view is no valid Rust, and each mistake is reported elsewhere. rust-analyzer reports no
    // syntax error from a macro call in a local `extern` block, and nothing else from a discriminant.
    // It does not offer what is unstable, and starts a rename from one use of a token in each enum.
    quote! {
        const _: () = {
            extern {
                #private::verbatim! {
                    #[unstable(feature = "view", issue = "none")]
                    enum Attributes {
                        View = { #head { #(#functions)* } #(#groups)* 0 },
                    }

                    #[unstable(feature = "view", issue = "none")]
                    enum Fields {
                        View = { #field_uses 0 },
                    }
                }
            }
        };
    }
}

/// The tokens that the view or the event enum explains.
pub fn places(input: &Enum) -> Places {
    let mut places = Places::default();
    for attr in input.all_attrs() {
        if let Some((name, tokens)) = arguments(attr)
            && matches!(&*name, "on" | "state" | "group" | "verify" | "events")
        {
            add_places(tokens, name == "events", &mut places);
        }
    }
    places
}

/// The code in an event's `#[text(..)]` is only in the impls, so it stays attached.
fn add_places(tokens: TokenStream, is_events: bool, places: &mut Places) {
    let mut is_text = false;
    for token in tokens {
        places.add(&token);
        if let (TokenTree::Group(group), false) = (&token, is_text) {
            add_places(group.stream(), is_events, places);
        }
        is_text = is_events && is_word(Some(&token), "text");
    }
}

fn arguments(attr: &Attribute) -> Option<(String, TokenStream)> {
    let Meta::List(list) = &attr.meta else { return None };
    Some((list.path.get_ident()?.to_string(), list.tokens.clone()))
}

impl View<'_> {
    fn attribute(&self, attr: &Attribute, state: Option<&State>) -> Option<TokenStream> {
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
        let (generics, asyncness) =
            (signature.generics(), signature.is_async.then(|| quote!(async)));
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
                let (block, fallback) =
                    (self.block(&block, Ending::State), self.block(fallback, Ending::State));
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
        let (states, ident) = (&self.states, detached_tokens(&state.ident));
        for field in state.fields.iter().filter(|field| matches!(field.member, Member::Named(_))) {
            let uses = uses_of(code, &field.name);
            self.field_uses.borrow_mut().extend(quote!(#(let #states::#ident { #uses: _, .. };)*));
        }
    }
}
