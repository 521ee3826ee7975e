//! The event type, and the events that rules can name.

use quote::{format_ident, quote};
use syn::{Fields, Ident, Pat, Path, PathArguments, Type, Variant};

use super::{EventEnum, FieldStyle, slips};
use crate::machine::syntax::{self, Options, head_path};
use crate::shared::errors::Errors;
use crate::shared::input::Enum;
use crate::shared::names::{suggest, unraw};
use crate::shared::numbering::Numbering;
use crate::shared::runtime;
use crate::shared::spans::quiet_span;
use crate::shared::walk::{names_string_or_scalar, peel_type};

/// What generated code imports the event type as, to name its variants without its parameters.
pub const EVENT_ALIAS: &str = "__Event";

/// Every state is checked against every event.
const MOST_EVENTS: usize = 1_000;

pub struct Events {
    pub origin: Origin,
    /// For the user's own type, only those that the rules name.
    pub list: Vec<Event>,
    pub generated: Option<EventEnum>,
    /// The path to the type, unless it is one without variants, such as `char`.
    pub path: Option<Path>,
    pub is_whole: bool,
    by_name: Numbering,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Inferred,
    Declared,
    Users,
}

pub struct Event {
    pub ident: Ident,
    pub name: String,
    pub style: FieldStyle,
    pub method: Option<Ident>,
}

impl Events {
    pub fn build(
        input: &Enum,
        declared: Option<syntax::Events>,
        options: &Options,
        mentions: &[Pat],
        errors: &mut Errors,
    ) -> syn::Result<Self> {
        let origin = match (&declared, &options.event) {
            (Some(_), _) => Origin::Declared,
            (None, Some(_)) => Origin::Users,
            (None, None) => Origin::Inferred,
        };
        let ident =
            generated_name(input, options.event.as_ref().filter(|_| declared.is_some()), errors);
        let path = match &options.event {
            Some(ty) if origin == Origin::Users => enum_path(ty),
            _ => Some(ident.clone().into()),
        };
        let is_whole = !matches!(options.event, Some(Type::Verbatim(_)))
            && declared.as_ref().is_none_or(|declared| declared.is_whole);
        let mut events = Self {
            origin,
            list: Vec::new(),
            generated: None,
            path,
            is_whole,
            by_name: Numbering::default(),
        };

        let mut declared = declared.unwrap_or_default();
        if origin != Origin::Declared || !is_whole {
            let mut seen = Numbering::default();
            for variant in &declared.variants {
                seen.number(unraw(&variant.ident));
            }
            let known = declared.variants.len();
            let mentions = mentions.iter();
            let mentions: Vec<_> = mentions
                .filter_map(|pattern| Some((events.variant_in(&head_path(pattern)?)?, pattern)))
                .collect();
            let named = mentions.iter().map(|(ident, _)| ident.clone());
            let named = named.filter(|ident| seen.is_new(unraw(ident)));
            declared.variants.extend(named.map(|ident| Variant {
                attrs: Vec::new(),
                ident,
                fields: Fields::Unit,
                discriminant: None,
            }));
            let (kind, private) =
                (options.kind_of(input), runtime::private(options.runtime.as_ref()));
            let unknown = quote!(<#kind as #private::Unknown>::Type);
            if origin != Origin::Users
                && let Some(error) =
                    slips::declare_data(&mut declared.variants[known..], &mentions, &unknown)
                && std::mem::take(&mut events.is_whole)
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
        declared.variants.retain(|variant| events.add(variant, methods.next().flatten(), errors));
        if origin != Origin::Users {
            events.generated = Some(EventEnum::build(input, ident, declared, errors));
        }
        Ok(events)
    }

    fn add(&mut self, variant: &Variant, method: Option<Ident>, errors: &mut Errors) -> bool {
        let (ident, name) = (variant.ident.clone(), unraw(&variant.ident));
        if !self.by_name.is_new(name.clone()) {
            errors.on(&ident, format!("event `{name}` is declared twice; remove one"));
            return false;
        }

        self.list.push(Event { ident, name, style: FieldStyle::of(&variant.fields), method });
        true
    }

    /// The events, and for the user's own type one more that stands for all that no rule names.
    pub fn columns(&self) -> usize {
        self.list.len() + usize::from(self.origin == Origin::Users)
    }

    /// Whether the event may be a constant of the user's type that equals another event.
    pub fn may_be_constant(&self, name: &str) -> bool {
        self.origin == Origin::Users && !name.contains(char::is_lowercase)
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
                    && (self.origin != Origin::Users || name.contains(char::is_lowercase))
            }
        };
        is_variant.then(|| ident.clone())
    }

    /// The event's index, and whether that is a guess after reporting an unknown name.
    pub fn resolve(&self, ident: &Ident, errors: &mut Errors) -> Option<(usize, bool)> {
        let name = unraw(ident);
        if let Some(index) = self.by_name.get(&name) {
            return Some((index, false));
        }
        // Only a timer can name a variant of the user's type that no rule does.
        if self.origin == Origin::Users {
            return Some((self.list.len(), false));
        }
        let (hint, guess) =
            suggest(&name, &self.list.iter().map(|event| &*event.name).collect::<Vec<_>>());
        let cure = match (guess, self.origin) {
            (Some(_), _) => "",
            (None, Origin::Declared) => ", or add it to `#[events(..)]`",
            (None, _) if hint.is_empty() => "; add a rule for it",
            (None, _) => ", or add a rule for it",
        };
        errors.on(ident, format!("there is no event `{name}`{hint}{cure}"));
        guess.map(|index| (index, true))
    }

    pub fn path_to(variant: &Ident) -> Path {
        let mut path = Path::from(Ident::new(EVENT_ALIAS, quiet_span(variant.span())));
        path.segments.push(variant.clone().into());
        path
    }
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
        format_ident!("{}Event", input.ident, span = quiet_span(input.ident.span()))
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
