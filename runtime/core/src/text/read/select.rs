//! Which variant some text belongs to. Only the text's shape decides, never a field's type, so
//! that a bad value is an error and not some other variant.

use enumaton_format::chars::{skip_space, weight, word_at};

use super::template::{self, Failure};
use crate::text::error::{Cause, ParseError};
use crate::text::grammar::names::{Entry, Found};
use crate::text::grammar::quote::Token;
use crate::text::grammar::{Field, Form, Grammar, Style};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Selection {
    pub variant: usize,
    /// Where the words after a name start. With `None`, the values are in their slots already.
    pub words: Option<usize>,
}

/// `Grammar::select`, or as much of it as an enum needs.
pub(super) type Select = for<'t> fn(
    &'static Grammar,
    &'t str,
    usize,
    &mut [Option<Token<'t>>],
) -> Result<Selection, ParseError>;

impl Grammar {
    /// Inlined where the grammar is a constant, so that only an enum with templates links their reader.
    #[inline(always)]
    pub(super) fn selector(&self) -> Select {
        if self.templates.is_empty() && self.other.is_none() && !self.is_struct() {
            |grammar, text, start, _| grammar.select_among_names(text, start)
        } else {
            Self::select
        }
    }

    fn select_among_names(
        &'static self,
        text: &str,
        start: usize,
    ) -> Result<Selection, ParseError> {
        match self.leading_name(&text[start..]) {
            Some(found) => self.select_name(found, text, start),
            None => Err(self.explain(text, start, None)),
        }
    }

    /// `text` and `start` come from `Names::trim`.
    pub(crate) fn select<'t>(
        &'static self,
        text: &'t str,
        start: usize,
        slots: &mut [Option<Token<'t>>],
    ) -> Result<Selection, ParseError> {
        if self.is_struct() {
            return self.select_struct(text, start, slots);
        }
        let named = self.leading_name(&text[start..]);
        // A template goes before a name only if it spells out at least as much.
        let name_weight = named.map_or(0, |found| weight(&text[start..start + found.len]));
        let is_bare_name = named.is_some_and(|found| start + found.len == text.len());
        let mut closest: Option<(usize, Failure)> = None;
        for &variant in if is_bare_name { &[] } else { self.templates } {
            let form = self.form(variant);
            if matches!(form.style, Style::Template { lead, .. } if weight(lead) < name_weight) {
                break;
            }
            let Err(failure) = template::split(form, text, start, &self.names, slots) else {
                return Ok(Selection { variant, words: None });
            };
            slots.fill(None);
            if failure.offset > closest.map_or(start, |(_, best)| best.offset) {
                closest = Some((variant, failure));
            }
        }
        if let Some(found) = named {
            return self.select_name(found, text, start);
        }
        if let Some(variant) = self.other {
            if let Some(slot) = slots.first_mut() {
                *slot = Some(match Token::quoted(text, start) {
                    Ok(Some((token, end))) if end == text.len() => token,
                    _ => Token::bare(&text[start..], start),
                });
            }
            return Ok(Selection { variant, words: None });
        }
        Err(self.explain(text, start, closest))
    }

    /// A struct has no name to find and no other variant.
    fn select_struct<'t>(
        &'static self,
        text: &'t str,
        start: usize,
        slots: &mut [Option<Token<'t>>],
    ) -> Result<Selection, ParseError> {
        let form = self.form(0);
        if !form.starts_with_name() {
            template::split(form, text, start, &self.names, slots)
                .map_err(|failure| self.explain(text, start, Some((0, failure))))?;
            return Ok(Selection { variant: 0, words: None });
        }
        // Only `strict` leaves a space here, which would pass for the one after a name.
        if text[start..].starts_with(' ') {
            return Err(self.error(Cause::Spacing, (0, 0), start, ""));
        }
        Ok(Selection { variant: 0, words: Some(start) })
    }

    /// A name that is the whole text, or that the rest of the text can be the fields of.
    pub(super) fn leading_name(&self, text: &str) -> Option<Found> {
        self.names.longest(text, self.spaced_names, &|entry: Entry, len| {
            let form = self.form(entry.variant);
            let is_all_text = len == text.len();
            match form.style {
                Style::Other => false,
                Style::Template { .. } if !entry.is_alias => {
                    is_all_text && form.fields.iter().all(Field::may_be_left_out)
                }
                _ => is_all_text || !form.fields.is_empty(),
            }
        })
    }

    /// Whether a line that starts so, and goes on, has a name that goes before the form's template.
    pub(crate) fn starts_with_a_stronger_name(&self, form: &Form, start: &str) -> bool {
        let Style::Template { lead, .. } = form.style else { return false };
        let takes_fields = |entry: Entry, len| {
            let form = self.form(entry.variant);
            len < start.len()
                && !form.fields.is_empty()
                && (form.starts_with_name() || entry.is_alias)
        };
        let found = self.names.longest(start, self.spaced_names, &takes_fields);
        found.is_some_and(|found| weight(lead) < weight(&start[..found.len]))
    }

    fn select_name(
        &'static self,
        found: Found,
        text: &str,
        start: usize,
    ) -> Result<Selection, ParseError> {
        let variant = found.entry.variant;
        let end = start + found.len;
        match found.ambiguous_with {
            None => Ok(Selection { variant, words: Some(end) }),
            Some(other) => {
                Err(self.error(Cause::AmbiguousName, (variant, other), start, &text[start..end]))
            }
        }
    }

    /// The best account of text that no variant takes.
    fn explain(
        &'static self,
        text: &str,
        start: usize,
        closest: Option<(usize, Failure)>,
    ) -> ParseError {
        let line = &text[start..];
        if line.is_empty() {
            return self.error(Cause::Empty, (0, 0), start, "");
        }
        if let Some((variant, Failure { cause, field, offset })) = closest {
            let excerpt = if cause == Cause::Template { line } else { &text[offset..] };
            return self.error(cause, (variant, field), offset, excerpt);
        }
        let Some(found) = self.names.longest(line, self.spaced_names, &|_, _| true) else {
            let word = word_at(text, start);
            return self.error(
                Cause::UnknownName,
                (0, 0),
                start,
                if word.is_empty() { line } else { word },
            );
        };
        let variant = found.entry.variant;
        let extra = skip_space(text, start + found.len);
        let (cause, offset, excerpt) = if !self.form(variant).starts_with_name() {
            (Cause::Template, start, line)
        } else if extra == text.len() {
            (Cause::Spacing, start + found.len, "")
        } else {
            (Cause::ExtraField, extra, &text[extra..])
        };
        self.error(cause, (variant, 0), offset, excerpt)
    }

    /// Never inlined, since each copy would take some hundred bytes.
    #[cold]
    #[inline(never)]
    pub(super) fn error(
        &'static self,
        cause: Cause,
        variant_and_field: (usize, usize),
        offset: usize,
        excerpt: &str,
    ) -> ParseError {
        ParseError::new(self, cause, variant_and_field, offset, excerpt)
    }
}
