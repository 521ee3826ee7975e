//! Gathers the events, from their declaration or from the rules.

use std::collections::{HashMap, HashSet};

use quote::{format_ident, quote};
use syn::{Fields, Ident, Pat, Path, PathArguments, Type, Variant};

use super::event_enum;
use crate::machine::lower::diagnostics;
use crate::machine::model::{Event, Events, FieldStyle, Origin};
use crate::machine::syntax::{self, Options, head_path};
use crate::shared::errors::Errors;
use crate::shared::input::Enum;
use crate::shared::names::{as_strs, nearest, suggest, unraw};
use crate::shared::runtime;
use crate::shared::spans::macro_span;
use crate::shared::walk::{names_string_or_scalar, peel_type};

/// Every state is checked against every event.
const MOST_EVENTS: usize = 1_000;

pub fn build(
    input: &Enum,
    declared: Option<syntax::Events>,
    options: &Options,
    mentions: &[Pat],
    errors: &mut Errors,
) -> syn::Result<Events> {
    let origin = match (&declared, &options.event) {
        (Some(_), _) => Origin::Declared,
        (None, Some(_)) => Origin::UserType,
        (None, None) => Origin::Inferred,
    };
    let ident =
        generated_name(input, options.event.as_ref().filter(|_| declared.is_some()), errors);
    let path = match &options.event {
        Some(ty) if origin == Origin::UserType => enum_path(ty),
        _ => Some(ident.clone().into()),
    };
    let is_complete = !matches!(options.event, Some(Type::Verbatim(_)))
        && declared.as_ref().is_none_or(|declared| declared.is_complete);
    let mut events = Events {
        origin,
        list: Vec::new(),
        generated: None,
        path,
        is_complete,
        by_name: HashMap::new(),
    };

    let mut declared = declared.unwrap_or_default();
    // After another mistake, what seems to be mentioned may be no event.
    if origin == Origin::Declared && is_complete && errors.is_empty() {
        events.is_complete = !report_undeclared(&events, &declared.variants, mentions, errors);
    }
    if origin != Origin::Declared || !events.is_complete {
        let mut seen = HashSet::new();
        for variant in &declared.variants {
            seen.insert(unraw(&variant.ident));
        }
        let known = declared.variants.len();
        let mut named = Vec::new();
        for pattern in mentions {
            let Some(ident) = head_path(pattern).and_then(|path| events.variant_in(&path)) else {
                continue;
            };
            named.push((ident.clone(), pattern));
            if seen.insert(unraw(&ident)) {
                declared.variants.push(Variant {
                    attrs: Vec::new(),
                    ident,
                    fields: Fields::Unit,
                    discriminant: None,
                });
            }
        }
        let kind = options.kind_of(input);
        let private = runtime::private(options.runtime.as_ref());
        let unknown = quote!(<#kind as #private::Unknown>::Type);
        if origin != Origin::UserType
            && let Some(error) =
                diagnostics::declare_data(&mut declared.variants[known..], &named, &unknown)
            && std::mem::take(&mut events.is_complete)
        {
            errors.push(error);
        }
    }
    if let Some(excess) = declared.variants.get(MOST_EVENTS) {
        let message = format!(
            "a machine takes at most {MOST_EVENTS} events; gather related ones into one event with a field"
        );
        return Err(syn::Error::new(excess.ident.span(), message));
    }
    let mut methods = std::mem::take(&mut declared.methods).into_iter();
    declared.variants.retain(|variant| add(&mut events, variant, methods.next().flatten(), errors));
    if origin != Origin::UserType {
        events.generated =
            Some(event_enum::build(input, &options.generics, ident, declared, errors));
    }
    Ok(events)
}

/// Reports the events that rules name and the list lacks, unless each is a typo, for `resolve`. They are
/// then added, so that the code that sends them compiles.
fn report_undeclared(
    events: &Events,
    declared: &[Variant],
    mentions: &[Pat],
    errors: &mut Errors,
) -> bool {
    let names: Vec<_> = declared.iter().map(|variant| unraw(&variant.ident)).collect();
    let names = as_strs(&names);
    let mut unknown = Vec::new();
    for path in mentions.iter().filter_map(head_path) {
        unknown.extend(events.variant_in(&path).filter(|ident| !names.contains(&&*unraw(ident))));
    }
    if unknown.iter().all(|ident| nearest(&unraw(ident), &names).is_some()) {
        return false;
    }
    for ident in &unknown {
        errors.once(
            &format!("event {ident}"),
            ident,
            no_such_event(ident, &names, Origin::Declared).0,
        );
    }
    true
}

/// The events of a status enum.
pub fn of_states(input: &Enum) -> syn::Result<Events> {
    if let Some(excess) = input.variants.get(MOST_EVENTS) {
        let message =
            format!("a status enum takes at most {MOST_EVENTS} states; use rules for more");
        return Err(syn::Error::new(excess.ident.span(), message));
    }
    let mut by_name = HashMap::new();
    let list = input.variants.iter().enumerate().map(|(index, Variant { ident, fields, .. })| {
        by_name.entry(unraw(ident)).or_insert(index);
        Event {
            ident: ident.clone(),
            name: unraw(ident),
            style: FieldStyle::of(fields),
            method: None,
        }
    });
    Ok(Events {
        origin: Origin::States,
        list: list.collect(),
        generated: None,
        path: Some(input.ident.clone().into()),
        is_complete: true,
        by_name,
    })
}

fn add(events: &mut Events, variant: &Variant, method: Option<Ident>, errors: &mut Errors) -> bool {
    let ident = variant.ident.clone();
    let name = unraw(&variant.ident);
    if events.contains(&ident) {
        errors.on(&ident, format!("event `{name}` is declared twice; remove one"));
        return false;
    }
    events.by_name.insert(name.clone(), events.list.len());
    events.list.push(Event { ident, name, style: FieldStyle::of(&variant.fields), method });
    true
}

/// The event's index, and whether that is a guess after reporting an unknown name.
pub fn resolve(events: &Events, ident: &Ident, errors: &mut Errors) -> Option<(usize, bool)> {
    let name = unraw(ident);
    if let Some(&index) = events.by_name.get(&name) {
        return Some((index, false));
    }
    // Only a timer can name a variant of the user's type that no rule does.
    if events.origin == Origin::UserType {
        return Some((events.list.len(), false));
    }
    let names: Vec<_> = events.list.iter().map(|event| &*event.name).collect();
    let (message, guess) = no_such_event(ident, &names, events.origin);
    errors.on(ident, message);
    guess.map(|index| (index, true))
}

/// The message, and the index of the name that it suggests.
fn no_such_event(ident: &Ident, names: &[&str], origin: Origin) -> (String, Option<usize>) {
    let name = unraw(ident);
    let (hint, guess) = suggest(&name, names);
    let fix = match (guess, origin) {
        (Some(_), _) => "",
        (None, Origin::Declared) => ", or add it to `#[events(..)]`",
        (None, _) if hint.is_empty() => "; add a rule for it",
        (None, _) => ", or add a rule for it",
    };
    (format!("there is no event `{name}`{hint}{fix}"), guess)
}

fn generated_name(input: &Enum, chosen: Option<&Type>, errors: &mut Errors) -> Ident {
    let name = chosen.and_then(|ty| {
        let name = match peel_type(ty) {
            Type::Path(ty) if ty.qself.is_none() => ty.path.get_ident(),
            Type::Verbatim(_) => return None,
            _ => None,
        };
        if name.is_none() {
            errors.on(ty, "beside `#[events(..)]`, `event` names the generated enum; write a single word, or remove `#[events(..)]` to use your own type");
        }
        name.cloned()
    });
    name.unwrap_or_else(|| {
        format_ident!("{}Event", input.ident, span = macro_span(input.ident.span()))
    })
}

fn enum_path(ty: &Type) -> Option<Path> {
    match peel_type(ty) {
        Type::Reference(reference) => enum_path(&reference.elem),
        Type::Path(ty) if ty.qself.is_none() => {
            let mut path = ty.path.clone();
            path.segments.iter_mut().for_each(|segment| segment.arguments = PathArguments::None);
            let name = &path.segments.last()?.ident;
            (name != "str" && !names_string_or_scalar(name)).then_some(path)
        }
        _ => None,
    }
}
