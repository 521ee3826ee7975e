//! The keys of every attribute, and the parser that refuses unknown, repeated and misplaced ones.

mod guesses;

use proc_macro2::{Span, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Ident, LitStr, Meta, Path, Token};

use super::errors::Errors;
use super::names::{nearest, suggest};

/// An attribute in one position.
#[derive(PartialEq)]
pub struct Place {
    attribute: &'static str,
    on: &'static str,
    /// Each key as a user would write it. The name is the first word.
    usages: &'static [&'static str],
}

pub const TEMPLATE: &str = "\"template\"";

pub const MACHINE: Place = Place {
    attribute: "machine",
    on: "the enum",
    usages: &[
        "event = Type",
        "context = Type",
        "error = Type",
        "rejected = |refused| expr",
        "output = Type",
        "generics(T: Bound)",
        "async",
        "explain",
        "scan",
        "typestate",
        "kind = Name",
        "on_transition = |from, to| expr",
        "on_event = |event| expr",
        "omit(display, from_str, methods, predicates)",
        "crate = path",
    ],
};
pub const STATE: Place = Place {
    attribute: "state",
    on: "a variant",
    usages: &[
        "initial",
        "terminal",
        "external",
        "enter = expr",
        "exit = expr",
        "done = State",
        "after(duration) => Event",
        "every(period) => Event",
        "then if guard => State",
        "to = State | State",
    ],
};
pub const GROUP: Place = Place {
    attribute: "group",
    on: "the enum",
    usages: &[
        "on(Event => State)",
        "enter = expr",
        "exit = expr",
        "after(duration) => Event",
        "every(period) => Event",
        "to = State | State",
    ],
};
pub const EVENT: Place =
    Place { attribute: "event", on: "an event in `#[events(..)]`", usages: &["method = name"] };
pub const TEXT_ENUM: Place = Place {
    attribute: "text",
    on: "the enum",
    usages: &[
        "rename_all = \"kebab-case\"",
        "names = serde",
        "prefix = \"text\"",
        "suffix = \"text\"",
        "strict",
        "conversions",
        "help",
        "serde",
        "omit(display, from_str)",
        "crate = path",
    ],
};
pub const TEXT_VARIANT: Place = Place {
    attribute: "text",
    on: "a variant",
    usages: &["name = \"text\"", "alias = \"text\"", "other", TEMPLATE],
};
pub const TEXT_FIELD: Place = Place {
    attribute: "text",
    on: "a field",
    usages: &["default = expr", "skip", "with = module", "separator = \",\"", "recursive"],
};
pub const TEXT_STRUCT: Place = Place {
    attribute: "text",
    on: "the struct",
    usages: &[
        "strict",
        "names = serde",
        "conversions",
        "serde",
        "omit(display, from_str)",
        "crate = path",
        TEMPLATE,
    ],
};
pub const TEXT_STRUCT_FIELD: Place = Place { on: "a field of the struct", ..TEXT_FIELD };

const STRUCT_PLACES: [&Place; 2] = [&TEXT_STRUCT, &TEXT_STRUCT_FIELD];
const PLACES: [&Place; 7] =
    [&TEXT_ENUM, &TEXT_VARIANT, &TEXT_FIELD, &MACHINE, &STATE, &GROUP, &EVENT];
const REPEATABLE: [&str; 6] = ["alias", "on", "after", "every", "then", "kind"];

fn name_in(usage: &'static str) -> &'static str {
    usage.split([' ', '(']).next().unwrap_or(usage)
}

impl Place {
    pub fn usage(&self, key: &str) -> Option<&'static str> {
        self.usages.iter().copied().find(|usage| name_in(usage) == key)
    }

    fn is_in_a_struct(&self) -> bool {
        STRUCT_PLACES.contains(&self)
    }

    fn names(&self) -> Vec<&'static str> {
        self.usages.iter().map(|usage| name_in(usage)).collect()
    }
}

/// A key whose value comes next in `input`.
pub struct Key<'a, 'b> {
    pub name: &'static str,
    pub span: Span,
    pub input: ParseStream<'a>,
    pub errors: &'b mut Errors,
}

impl Key<'_, '_> {
    pub fn value<T: Parse>(&self) -> syn::Result<T> {
        self.input.parse::<Token![=]>()?;
        self.input.parse()
    }

    /// A path, which serde has taught people to put in quotes.
    pub fn path(&self) -> syn::Result<Path> {
        self.input.parse::<Token![=]>()?;
        if self.input.peek(LitStr) {
            return Err(self.input.error("a path takes no quotes"));
        }
        self.input.call(Path::parse_mod_style)
    }

    /// The words of a list such as `omit(display, from_str)`.
    pub fn words(&mut self, allowed: &[&'static str]) -> syn::Result<Vec<&'static str>> {
        let content;
        syn::parenthesized!(content in self.input);
        let mut words = Vec::new();
        for word in content.parse_terminated(Ident::parse_any, Token![,])? {
            match allowed.iter().find(|allowed| word == allowed) {
                Some(found) if words.contains(found) => {
                    self.errors.on(&word, format!("`{word}` is given twice; remove one"))
                }
                Some(found) => words.push(found),
                None => {
                    let (hint, guess) = suggest(&word.to_string(), allowed);
                    self.errors.on(&word, format!("`{}` does not take `{word}`{hint}", self.name));
                    words.extend(guess.map(|index| allowed[index]));
                }
            }
        }
        Ok(words)
    }
}

pub type Handler<'h> = &'h mut dyn FnMut(&mut Key<'_, '_>) -> syn::Result<()>;

/// Parses the attributes of one place on one item. False if some key could not be understood.
pub fn parse(
    attrs: &[Attribute],
    place: &'static Place,
    errors: &mut Errors,
    handle: Handler<'_>,
) -> bool {
    let mut keys = Keys::new(place);
    for attr in super::input::named(attrs, place.attribute) {
        let usage = place.usages[0];
        keys.is_complete &= parse_arguments(attr, usage, errors, &mut |input, errors| {
            keys.parse(input, errors, handle)
        });
    }
    keys.is_complete
}

/// Runs `parse` on what is inside the attribute's parentheses. False if that gave an error.
pub fn parse_arguments(
    attr: &Attribute,
    usage: &str,
    errors: &mut Errors,
    parse: &mut dyn FnMut(ParseStream<'_>, &mut Errors) -> syn::Result<()>,
) -> bool {
    let list = match &attr.meta {
        Meta::List(list) if !list.tokens.is_empty() => list,
        _ => {
            let name = super::tokens::as_written(attr.path());
            errors.on(attr, format!("`#[{name}]` needs arguments, as in `#[{name}({usage})]`"));
            return false;
        }
    };
    let result = list.parse_args_with(|input: ParseStream<'_>| parse(input, errors));
    result.map_err(|error| errors.push(error)).is_ok()
}

pub struct Keys {
    place: &'static Place,
    seen: Vec<&'static str>,
    pub is_complete: bool,
}

impl Keys {
    pub fn new(place: &'static Place) -> Self {
        Self { place, seen: Vec::new(), is_complete: true }
    }

    pub fn parse(
        &mut self,
        input: ParseStream<'_>,
        errors: &mut Errors,
        handle: Handler<'_>,
    ) -> syn::Result<()> {
        while !input.is_empty() {
            let attempt = input.fork();
            if self.parse_one(&attempt, errors, handle) {
                input.advance_to(&attempt);
            } else {
                self.is_complete = false;
                skip_past_comma(input, &mut |after| self.starts_with_key(after))?;
            }
        }
        Ok(())
    }

    /// Tells the next key from the rest of a value that has commas in it.
    fn starts_with_key(&self, input: ParseStream<'_>) -> bool {
        let word = input.cursor().ident().map(|(word, _)| word.to_string());
        word.is_some_and(|word| nearest(&word, &self.place.names()).is_some())
            || (input.peek2(Token![=]) && !input.peek2(Token![=>]))
    }

    fn parse_one(
        &mut self,
        input: ParseStream<'_>,
        errors: &mut Errors,
        handle: Handler<'_>,
    ) -> bool {
        let span = input.span();
        let word = match input.peek(LitStr) {
            true => TEMPLATE.to_owned(),
            // This looks inside a macro's `$meta`, which is one tree.
            false if input.peek(Ident::peek_any) => {
                input.call(Ident::parse_any).map(|word| word.to_string()).unwrap_or_default()
            }
            false => input.parse::<TokenTree>().map(|word| word.to_string()).unwrap_or_default(),
        };
        if let Some(advice) = self.place.stray(&word, input) {
            errors.at(span, advice);
            return false;
        }
        let Some(usage) = self.resolve(&word, span, errors) else {
            return false;
        };
        let name = name_in(usage);
        if self.seen.contains(&name) && !REPEATABLE.contains(&name) {
            errors.at(span, format!("`{name}` is given twice; remove one"));
            return false;
        }
        self.seen.push(name);
        let parsed = handle(&mut Key { name, span, input, errors });
        let Err(error) = parsed.and_then(|()| end_of_item(input)) else {
            return true;
        };
        // After a guess at the key, a fault in its value says nothing new.
        if name == word {
            errors.at(error.span(), format!("{error}; write `{usage}`"));
        }
        false
    }

    /// The key that `word` is, or is probably meant to be.
    fn resolve(&self, word: &str, span: Span, errors: &mut Errors) -> Option<&'static str> {
        if let Some(usage) = self.place.usage(word) {
            return Some(usage);
        }
        if let Some(index) = self.place.synonym(word) {
            let attribute = self.place.attribute;
            let usage = self.place.usages[index];
            let name = name_in(usage);
            errors.at(
                span,
                format!("unknown key `{word}` in `#[{attribute}]`; did you mean `{name}`?"),
            );
            return Some(usage);
        }
        let places = if self.place.is_in_a_struct() { &STRUCT_PLACES[..] } else { &PLACES };
        if let Some((Place { attribute, on, .. }, usage)) =
            places.iter().find_map(|place| Some((place, place.usage(word)?)))
        {
            let what = if word == TEMPLATE { "a template".to_owned() } else { format!("`{word}`") };
            errors.at(
                span,
                format!("{what} does not go here; write `#[{attribute}({usage})]` on {on}"),
            );
            return None;
        }

        let (hint, guess) = suggest(word, &self.place.names());
        errors.at(span, format!("unknown key `{word}` in `#[{}]`{hint}", self.place.attribute));
        guess.map(|index| self.place.usages[index])
    }
}

pub fn end_of_item(input: ParseStream<'_>) -> syn::Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
}

/// Passes over a faulty item of a list, up to a comma after which `is_next` sees another.
pub fn skip_past_comma(
    input: ParseStream<'_>,
    is_next: &mut dyn FnMut(ParseStream<'_>) -> bool,
) -> syn::Result<()> {
    while !input.is_empty() {
        let token: TokenTree = input.parse()?;
        if matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',') && is_next(input) {
            break;
        }
    }
    Ok(())
}

/// Parses one item of a list, and does not move `input` if that fails.
pub fn attempt<T>(
    input: ParseStream<'_>,
    parse: impl FnOnce(ParseStream<'_>) -> syn::Result<T>,
) -> syn::Result<T> {
    let fork = input.fork();
    let value = parse(&fork)?;
    input.advance_to(&fork);
    Ok(value)
}
