//! The wording of a `ParseError`.

use core::fmt::{self, Display, Formatter};

use super::nearest::nearest;
use super::parse_error::{Cause, ParseError};
use crate::text::buffer::Buffer;
use crate::text::grammar::Style;
use crate::text::grammar::quote::write_escaped;
use crate::text::limits;

const MAX_CHOICES: usize = 8;

impl Display for ParseError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let names = &self.grammar.names;
        let form = self.grammar.form(self.variant.into());
        let name = names.printed.get(usize::from(self.variant)).unwrap_or(&"");
        let key = form.fields.get(usize::from(self.field)).map_or("", |field| field.key);
        let text = Excerpt(&self.excerpt);
        match self.cause {
            Cause::Empty => {
                f.write_str("no text")?;
                write_choices(self.choices(), f)
            }
            Cause::UnknownName => {
                write!(f, "unknown name `{text}`")?;
                let spellings = names.entries().map(|entry| {
                    let shown = if entry.is_alias { None } else { self.template_of(entry.variant) };
                    (entry.name, shown.unwrap_or(entry.name))
                });
                self.write_hint(spellings, self.choices(), f)
            }
            Cause::AmbiguousName => {
                let spelling = |variant: u16| self.spelling_of(variant.into());
                let first = spelling(self.variant);
                let second = spelling(self.field);
                write!(f, "`{text}` could be `{first}` or `{second}`; write one of them exactly")
            }
            Cause::UnknownKey => {
                write!(f, "`{name}` has no field `{text}`")?;
                let keys = form.fields.iter().map(|field| field.key);
                self.write_hint(keys.clone().map(|key| (key, key)), keys, f)
            }
            Cause::RepeatedKey => write!(f, "field `{key}` of `{name}` is given twice"),
            Cause::MissingField => write!(f, "missing field `{key}` of `{name}`"),
            Cause::ExtraField if form.fields.is_empty() => {
                write!(f, "unexpected `{text}`: `{name}` has no fields")
            }
            Cause::ExtraField => write!(f, "unexpected `{text}` after the last field of `{name}`"),
            Cause::ValueAfterKey => write!(
                f,
                "unexpected `{text}` after a `key=value` of `{name}`; give it a key, or quote a value that has spaces"
            ),
            Cause::TextAfterQuote => {
                write!(
                    f,
                    "unexpected `{text}` after the closing quote of field `{key}` of `{name}`"
                )
            }
            Cause::InvalidValue => {
                write!(f, "invalid value `{text}` for field `{key}` of `{name}`")?;
                match &self.detail {
                    Some(detail) => write!(f, ": {}", Excerpt(detail)),
                    None => Ok(()),
                }
            }
            Cause::UnclosedQuote => {
                write!(f, "unclosed quote in field `{key}` of `{name}`: `{text}`")
            }
            Cause::InvalidEscape => write!(
                f,
                "unknown escape `{text}` in field `{key}` of `{name}`; write `\\\\` for a backslash"
            ),
            Cause::Template => {
                let template = self.template_of(self.variant.into()).unwrap_or(name);
                write!(f, "`{text}` does not match `{template}`")
            }
            Cause::Spacing if form.is_struct => {
                write!(f, "`{name}` takes one space between fields, and no other whitespace")
            }
            Cause::Spacing => {
                write!(f, "`{name}` takes one space before each field, and no other whitespace")
            }
            Cause::TooDeep => {
                write!(
                    f,
                    "field `{key}` of `{name}` is nested more than {} deep",
                    limits::MAX_DEPTH
                )
            }
            #[cfg(not(feature = "alloc"))]
            Cause::TooLong => write!(
                f,
                "field `{key}` of `{name}` has escapes and more than {} bytes, which needs enumaton's `alloc` feature",
                limits::UNESCAPE_CAPACITY
            ),
        }
    }
}

impl ParseError {
    fn template_of(&self, variant: usize) -> Option<&'static str> {
        match self.grammar.form(variant).style {
            Style::Template { source, .. } => Some(source),
            _ => None,
        }
    }

    fn choices(&self) -> impl ExactSizeIterator<Item = &'static str> {
        let names = self.grammar.names.printed.iter().enumerate();
        names.map(|(variant, name)| self.template_of(variant).unwrap_or(name))
    }

    /// The variant's name or alias that the input resembles.
    fn spelling_of(&self, variant: usize) -> &'static str {
        let names = &self.grammar.names;
        let text = self.excerpt.as_str();
        let mut entries = names.entries().filter(|entry| entry.variant == variant);
        let entry = entries
            .find(|entry| names.alphabet.loose_prefix(entry.name, text, true) == Some(text.len()));
        entry.map_or(names.printed[variant], |entry| entry.name)
    }

    /// Suggests what to show for the nearest spelling, or else lists the choices.
    fn write_hint(
        &self,
        spellings: impl Iterator<Item = (&'static str, &'static str)>,
        choices: impl ExactSizeIterator<Item = &'static str>,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        match nearest(self.excerpt.as_str(), spellings, self.grammar.names.alphabet) {
            Some(suggestion) => write!(f, "; did you mean `{suggestion}`?"),
            None => write_choices(choices, f),
        }
    }
}

fn write_choices(
    choices: impl ExactSizeIterator<Item = &'static str>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let count = choices.len();
    for (index, choice) in choices.take(MAX_CHOICES).enumerate() {
        let before = match index {
            0 => "; expected ",
            _ if index + 1 == count => " or ",
            _ => ", ",
        };
        write!(f, "{before}`{choice}`")?;
    }
    if count > MAX_CHOICES {
        write!(f, " or {} more", count - MAX_CHOICES)?;
    }
    Ok(())
}

/// Foreign text, kept to one line that cannot steer a terminal or hide from its reader.
struct Excerpt<'a, const CAPACITY: usize>(&'a Buffer<CAPACITY>);

impl<const CAPACITY: usize> Display for Excerpt<'_, CAPACITY> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let is_invisible = |character| matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}');
        write_escaped(f, self.0.as_str(), is_invisible)?;
        f.write_str(if self.0.is_cut { "..." } else { "" })
    }
}
