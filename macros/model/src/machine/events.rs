//! The event type, and the events that rules can name.

use std::collections::HashMap;

use syn::{Ident, Path, Type, Variant};

use super::{Alternative, FieldStyle};
use crate::shared::input::Enum;
use crate::shared::names::unraw;
use crate::shared::spans::macro_span;
use crate::text::TextEnum;

/// What generated code imports the event type as, to name its variants without its parameters.
pub const EVENT_ALIAS: &str = "__Event";

pub struct Events {
    pub origin: Origin,
    /// For the user's own type, only those that the rules name.
    pub list: Vec<Event>,
    pub generated: Option<EventEnum>,
    /// The path to the type, unless it is one without variants, such as `char`.
    pub path: Option<Path>,
    pub is_complete: bool,
    pub by_name: HashMap<String, usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Inferred,
    Declared,
    UserType,
    /// A status enum's events are its own states.
    States,
}

pub struct Event {
    pub ident: Ident,
    pub name: String,
    pub style: FieldStyle,
    pub method: Option<Ident>,
}

pub struct EventEnum {
    /// Without the derive's own attributes, and without the derives that it gets anyway.
    pub item: Enum,
    pub text: TextEnum,
}

impl Events {
    /// The events, and for the user's own type one more that stands for all that no rule names.
    pub fn columns(&self) -> usize {
        self.list.len() + usize::from(self.origin == Origin::UserType)
    }

    /// Those of the generated enum, if there is one.
    pub fn variants(&self) -> &[Variant] {
        self.generated.as_ref().map_or(&[], |generated| &generated.item.variants)
    }

    /// The types of their fields.
    pub fn field_types(&self) -> Vec<&Type> {
        let mut types = Vec::new();
        for variant in self.variants() {
            types.extend(variant.fields.iter().map(|field| &field.ty));
        }
        types
    }

    /// Whether some value may match both.
    pub fn may_overlap(&self, left: &Alternative, right: &Alternative) -> bool {
        let variant = |alternative: &Alternative| {
            alternative.event.filter(|&event| !self.may_be_constant(&self.list[event].name))
        };
        variant(left).zip(variant(right)).is_none_or(|(left, right)| left == right)
    }

    /// Whether the event may be a constant of the user's type that equals another event.
    pub fn may_be_constant(&self, name: &str) -> bool {
        self.origin == Origin::UserType && !name.contains(char::is_lowercase)
    }

    pub fn contains(&self, ident: &Ident) -> bool {
        self.by_name.contains_key(&unraw(ident))
    }

    /// The variant of the event type that a path in a rule stands for.
    pub fn variant_in(&self, path: &Path) -> Option<Ident> {
        let type_name = &self.path.as_ref()?.segments.last()?.ident;
        let mut segments = path.segments.iter().rev().map(|segment| &segment.ident);
        let ident = segments.next()?;
        let name = unraw(ident);
        let is_variant = match segments.next() {
            // Letters without case, as in Japanese, count as capitals.
            None => {
                self.contains(ident)
                    || name.starts_with(|first: char| !first.is_lowercase() && first != '_')
            }
            // The user's `Key::ENTER` may be a constant that equals another.
            Some(owner) => {
                owner == type_name
                    && (self.origin != Origin::UserType || name.contains(char::is_lowercase))
            }
        };
        is_variant.then(|| ident.clone())
    }

    pub fn path_to(variant: &Ident) -> Path {
        let mut path = Path::from(Ident::new(EVENT_ALIAS, macro_span(variant.span())));
        path.segments.push(variant.clone().into());
        path
    }
}
