//! The event type, and the events that rules can name.

use syn::{Ident, Path};

use super::FieldStyle;
use crate::shared::input::Enum;
use crate::shared::names::unraw;
use crate::shared::numbering::Numbering;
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
    pub by_name: Numbering,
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

    /// Whether the event may be a constant of the user's type that equals another event.
    pub fn may_be_constant(&self, name: &str) -> bool {
        self.origin == Origin::UserType && !name.contains(char::is_lowercase)
    }

    pub fn contains(&self, ident: &Ident) -> bool {
        self.by_name.get(&unraw(ident)).is_some()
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
