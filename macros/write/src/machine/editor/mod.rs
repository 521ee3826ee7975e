//! The attributes as ordinary code, which only rust-analyzer is given.
//!
//! The view is made from raw tokens, so it is there whatever the mistakes. Each of them has its one
//! meaning here, and is detached from the rest of the expansion.
//!
//! To complete, rust-analyzer expands the enum a second time with a marker at the cursor, and expects
//! it at the same offset. So the view comes first, and nothing in it depends on what follows it in the
//! source, or on whether a word is known.

mod attributes;
mod code;
mod pieces;
mod view;

use std::cell::RefCell;

use attributes::arguments;
use pieces::is_word;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use view::View;

use crate::machine::model::Machine;
use crate::shared::editor::Places;
use crate::shared::generics::ImplHead;
use crate::shared::input::Enum;
use crate::shared::names::{list, unraw};
use crate::shared::runtime;
use crate::shared::spans::detached_tokens;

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
    let head = detached_tokens(&head);
    let private = detached_tokens(&runtime::private(machine.runtime.as_ref()));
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
