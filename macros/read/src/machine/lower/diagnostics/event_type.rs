//! Rules that are written for another event type than the one that the machine has.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Fields, Ident, Lit, Pat, Type, Variant};

use crate::machine::syntax::{self, head_path};
use crate::shared::errors::Errors;
use crate::shared::input::Enum;
use crate::shared::names::{is_camel_case, member_name, nearest};
use crate::shared::tokens::as_written;

/// Reports rules for a type of the user's where `event` is not set, and goes on as if it were.
pub fn adopt_the_users(input: &Enum, syntax: &mut syntax::Machine, errors: &mut Errors) {
    if syntax.options.event.is_some() {
        return;
    }
    let mistake = match &syntax.events {
        Some(declared) => type_in_the_list(declared, &syntax.mentions),
        None => patterns_of_a_type(input, &syntax.mentions),
    };
    let Some(mistake) = mistake else { return };
    // A faulty attribute may have been meant to set it.
    if syntax.is_complete && syntax.options.is_complete {
        errors.push(mistake);
    }
    (syntax.events, syntax.options.event) = (None, Some(Type::Verbatim(quote!(__Unknown))));
}

/// `#[events(Event)]`, where the rules name events and none of them is `Event`.
fn type_in_the_list(declared: &syntax::Events, mentions: &[Pat]) -> Option<syn::Error> {
    let [Variant { ident, fields: Fields::Unit, .. }] = &declared.variants[..] else { return None };
    let name = ident.to_string();
    let mut others = Vec::new();
    let mut is_owner = false;
    for path in mentions.iter().filter_map(head_path) {
        let last = path.segments.last()?.ident.to_string();
        if nearest(&last, &[&name]).is_some() {
            return None;
        }
        is_owner |= path.segments.iter().any(|segment| segment.ident == *ident);
        if is_camel_case(&last) && !others.contains(&last) {
            others.push(last);
        }
    }
    let is_type = is_owner || others.len() > usize::from(!name.contains("Event"));
    (is_type && declared.is_complete).then(|| {
        let message = format!("`#[events(..)]` lists the events of a new enum; to use your own `{name}`, write `#[machine(event = {name})]` instead");
        syn::Error::new(ident.span(), message)
    })
}

/// `Event::Next` or `'a'`, where no rule names an event that could be generated.
fn patterns_of_a_type(input: &Enum, mentions: &[Pat]) -> Option<syn::Error> {
    let generated = format!("{}Event", input.ident);
    let mut mistake = None;
    for pattern in mentions {
        let Some(mut path) = head_path(pattern) else {
            mistake = mistake.or_else(|| literal(pattern));
            continue;
        };
        let event = path.segments.pop()?.ident;
        path.segments.pop_punct();
        match path.segments.last().map(|owner| &owner.ident) {
            None if event
                .to_string()
                .starts_with(|first: char| first.is_lowercase() || first == '_') => {}
            None => return None,
            Some(owner) if *owner == generated || *owner == input.ident || owner == "Self" => {
                return None;
            }
            Some(_) if mistake.is_some() => {}
            Some(_) => {
                let ty = as_written(&path);
                let message = format!(
                    "the machine is not told that its events are of type `{ty}`; add `#[machine(event = {ty})]` to the enum, or write `{event}` alone to have an event enum generated"
                );
                mistake = Some(syn::Error::new_spanned(path, message));
            }
        }
    }
    mistake
}

fn literal(pattern: &Pat) -> Option<syn::Error> {
    let first = match pattern {
        Pat::Lit(literal) => &literal.lit,
        Pat::Range(range) => match &**range.start.as_ref().or(range.end.as_ref())? {
            syn::Expr::Lit(literal) => &literal.lit,
            _ => return None,
        },
        _ => return None,
    };
    let ty = match first {
        Lit::Str(_) => "&str",
        Lit::Char(_) => "char",
        Lit::Byte(_) => "u8",
        Lit::Bool(_) => "bool",
        _ => "Type",
    };
    let message = format!(
        "a literal needs an event type that has it; add `#[machine(event = {ty})]` to the enum, or name the event, as in `Next => ..`"
    );
    Some(syn::Error::new_spanned(pattern, message))
}

/// Gives each event that is known only from the rules the fields that its patterns show, of the type
/// `unknown`, so that the code that sends it compiles. Returns the first such pattern's error.
pub fn declare_data(
    variants: &mut [Variant],
    mentions: &[(Ident, &Pat)],
    unknown: &TokenStream,
) -> Option<syn::Error> {
    let mut first = None;
    for (ident, pattern) in mentions {
        let Some(fields) = fields_in(pattern, unknown) else { continue };
        if let Some(variant) = variants.iter_mut().find(|variant| variant.ident == *ident)
            && variant.fields.len() < fields.len()
        {
            variant.fields = fields;
            first.get_or_insert(*pattern);
        }
    }
    let first = first?;
    let is_short = variants.len() <= 6;
    let shown = variants.iter().filter(|variant| is_short || !variant.fields.is_empty());
    let list: Vec<_> = shown.map(declaration).collect();
    let list = list.join(", ");
    let rest = if is_short { "" } else { ", .." };
    let message = format!(
        "an event with data has to be declared, and then so do the others; add `#[events({list}{rest})]` to the enum, or `#[machine(event = Type)]` for an enum of your own"
    );
    Some(syn::Error::new_spanned(first, message))
}

fn fields_in(pattern: &Pat, unknown: &TokenStream) -> Option<Fields> {
    match pattern {
        Pat::TupleStruct(pattern) => {
            let types = pattern.elems.iter().map(|_| unknown);
            syn::parse2(quote!((#(#types),*))).ok().map(Fields::Unnamed)
        }
        Pat::Struct(pattern) => {
            let names = pattern.fields.iter().map(|field| &field.member);
            syn::parse2(quote!({ #(#names: #unknown),* })).ok().map(Fields::Named)
        }
        _ => None,
    }
}

fn declaration(Variant { ident, fields, .. }: &Variant) -> String {
    let named: Vec<_> =
        fields.members().map(|key| format!("{}: Type", member_name(&key))).collect();
    match fields {
        Fields::Unit => ident.to_string(),
        Fields::Unnamed(_) => format!("{ident}({})", vec!["Type"; named.len()].join(", ")),
        Fields::Named(_) => format!("{ident} {{ {} }}", named.join(", ")),
    }
}
