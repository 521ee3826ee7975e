//! rustc allows a derive's attributes anywhere in the item, so a misplaced one is caught here.

use syn::{Attribute, Variant};

use crate::shared::errors::Errors;
use crate::shared::input::Enum;

#[derive(Clone, Copy, PartialEq)]
enum Position {
    Enum,
    State,
    StateField,
    Event,
    Elsewhere,
}

const HOMES: [(&str, &[Position], &str); 8] = [
    ("on", &[Position::Enum, Position::State], "a state's variant, or on the enum for every state"),
    ("state", &[Position::State], "a state's variant"),
    ("nested", &[Position::StateField], "the field of a state that holds the child machine"),
    (
        "event",
        &[Position::Event],
        "an event inside `#[events(..)]`; to name the event type, write `#[machine(event = Type)]` on the enum",
    ),
    ("events", &[Position::Enum], "the machine's enum"),
    ("machine", &[Position::Enum], "the machine's enum"),
    ("group", &[Position::Enum], "the machine's enum"),
    ("verify", &[Position::Enum], "the machine's enum"),
];

/// False if an attribute is misplaced.
pub fn check(input: &Enum, errors: &mut Errors) -> bool {
    let before = errors.count();
    check_at(&input.attrs, Position::Enum, errors);
    for variant in &input.variants {
        check_variant(variant, Position::State, Position::StateField, errors);
    }
    errors.count() == before
}

pub fn check_events(attrs: &[Attribute], events: &[Variant], errors: &mut Errors) {
    check_at(attrs, Position::Elsewhere, errors);
    for event in events {
        check_variant(event, Position::Event, Position::Elsewhere, errors);
    }
}

/// Whether the attribute is one of the derive's own, which no generated item may carry.
pub fn is_helper(attr: &Attribute) -> bool {
    attr.path().get_ident().is_some_and(|name| is_helper_name(&name.to_string()))
}

pub fn is_helper_name(name: &str) -> bool {
    name == "text" || HOMES.iter().any(|(helper, ..)| *helper == name)
}

fn check_variant(variant: &Variant, position: Position, of_fields: Position, errors: &mut Errors) {
    check_at(&variant.attrs, position, errors);
    for field in &variant.fields {
        check_at(&field.attrs, of_fields, errors);
    }
}

fn check_at(attrs: &[Attribute], position: Position, errors: &mut Errors) {
    for path in attrs.iter().map(Attribute::path) {
        match HOMES.iter().find(|(name, ..)| path.is_ident(name)) {
            Some((name, positions, home)) if !positions.contains(&position) => {
                errors.on(path, format!("`#[{name}]` does not go here; put it on {home}"));
            }
            _ => {}
        }
    }
}
