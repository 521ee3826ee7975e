//! Recognises the mistakes that people make, and says what to write instead.
//!
//! What cannot compile gets an error and is put right, so that it causes no other. What compiles
//! gets a warning at most. Where only rustc can tell which it is, see `hints`.

mod code;
mod effects;
mod endings;
mod event_type;
mod parameters;
mod patterns;
mod unseen;

pub use event_type::declare_data;
use proc_macro2::TokenTree;
use syn::spanned::Spanned;
use syn::{Meta, Pat, Type};
pub use unseen::VisibleNames;

use crate::machine::lower::hints::Hints;
use crate::machine::syntax::{self, Options, head_path};
use crate::shared::errors::Errors;
use crate::shared::input::{Enum, named};
use crate::shared::keys;
use crate::shared::tokens::as_written;
use crate::shared::walk::peel_type;

/// Runs before any name is resolved.
pub fn correct(input: &Enum, syntax: &mut syntax::Machine, hints: &mut Hints, errors: &mut Errors) {
    context_behind_a_reference(&syntax.options, errors);
    timer_as_an_attribute(input, &syntax.mentions, errors);
    parameters::correct(input, &mut syntax.options, hints, errors);
    event_type::adopt_the_users(input, syntax, errors);
    patterns::correct(input, syntax, hints, errors);
}

/// A shared reference is how to lend a context that is only read, and a `&mut [u8]` is a cursor.
fn context_behind_a_reference(options: &Options, errors: &mut Errors) {
    if let Some(Type::Reference(reference)) = options.context.as_ref().map(peel_type)
        && let Some(mutability) = reference.mutability
        && reference.lifetime.is_none()
        && !matches!(peel_type(&reference.elem), Type::Slice(_))
        && let name = as_written(peel_type(&reference.elem))
        && name != "str"
    {
        errors.warn(mutability.span(), &format!("the methods take `&mut` of the context, which makes this `&mut &mut {name}`; write `context = {name}`"));
    }
}

/// `#[state_machine(..)]` may be another crate's, but hardly with our keys and without `#[machine]`.
pub fn options_by_another_name(input: &Enum, errors: &mut Errors) {
    if named(&input.attrs, "machine").next().is_some() {
        return;
    }
    for attr in &input.attrs {
        if let Meta::List(list) = &attr.meta
            && ["state_machine", "statemachine", "StateMachine", "enumaton", "fsm", "sm"]
                .iter()
                .any(|name| list.path.is_ident(name))
            && let Some(first) = list.tokens.clone().into_iter().next()
            && keys::MACHINE.usage(&first.to_string()).is_some()
        {
            errors.warn(
                list.path.span(),
                "`StateMachine` reads these keys from `#[machine(..)]`; write that name",
            );
        }
    }
}

/// `#[after(..)]` may be another derive's, but hardly with an arrow to one of this machine's events.
fn timer_as_an_attribute(input: &Enum, mentions: &[Pat], errors: &mut Errors) {
    for attr in input.all_attrs() {
        if let Meta::List(list) = &attr.meta
            && ["after", "every", "timeout"].iter().any(|name| list.path.is_ident(name))
            && let [
                ..,
                TokenTree::Punct(equals),
                TokenTree::Punct(greater),
                TokenTree::Ident(event),
            ] = &Vec::from_iter(list.tokens.clone())[..]
            && (equals.as_char(), greater.as_char()) == ('=', '>')
            && mentions.iter().filter_map(head_path).any(|path| path.is_ident(event))
        {
            let key = if list.path.is_ident("every") { "every" } else { "after" };
            errors.warn(
                list.path.span(),
                &format!(
                    "a timer that sends an event is a key of `#[state]`; write `#[state({key}(duration) => {event})]`"
                ),
            );
        }
    }
}
