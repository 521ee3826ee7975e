//! Writing a line whose quotes have been decided.

use core::fmt::{self, Alignment, Display, Formatter};

use enumaton_format::layout::{Layout, Slot, WriteValue};

use super::capture::Captured;
use super::contents::Contents;
use super::pad::surround;
use super::pieces::count_chars;
use super::quoted::Quoted;
use super::values::Values;
use crate::text::grammar::{Align, Count, Form, Grammar, Style};

/// A variant's text. Its `Display` expects a formatter without options.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub grammar: &'static Grammar,
    pub variant: usize,
    pub values: &'a [&'a dyn Values],
    /// A bit for each field that is quoted because of what stands around it.
    pub forced: u64,
    pub is_padded: bool,
}

impl Line<'_> {
    #[inline]
    pub fn form(&self) -> &'static Form {
        self.grammar.form(self.variant)
    }

    /// Knows which character would end the field, and has seen no text yet.
    pub fn empty_contents(&self, index: usize) -> Contents {
        Contents::new(self.form().fields[index].tail, self.grammar.names.alphabet)
    }

    /// Fields past the last bit share it.
    #[inline]
    pub fn bit(field: usize) -> u64 {
        1 << field.min(63)
    }

    /// Writes what stands around the values, and has `write_value` write those.
    pub fn lay_out<'f>(
        &self,
        f: &mut Formatter<'f>,
        write_value: WriteValue<'_, Formatter<'f>>,
    ) -> fmt::Result {
        let form = self.form();
        let layout = match form.style {
            Style::Tuple => Layout::Tuple,
            Style::Keyed => Layout::Keyed,
            Style::Template { .. } | Style::Other => Layout::Template,
        };
        let slots = form.fields.iter().zip(self.values).map(|(field, values)| Slot {
            prefix: field.prefix,
            tail: field.tail,
            has_default: field.has_default,
            values: values.count(),
        });
        layout.write(self.grammar.lead(self.variant), slots, f, write_value)
    }

    /// Writes `text` with the quotes and the padding that `captured` calls for. The padding goes
    /// outside the quotes, where reading passes over it.
    pub fn write_value(
        &self,
        index: usize,
        captured: Captured<'_>,
        text: &dyn Display,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let field = &self.form().fields[index];
        let values = self.values[index];
        let is_word = self.form().starts_with_name() || field.count == Count::Many;
        let breaks = if is_word { Contents::breaks_a_word } else { Contents::breaks_anywhere };
        let is_quoted = self.forced & Self::bit(index) != 0
            || (!values.hints().is_plain
                && breaks(&captured.contents(self.empty_contents(index))?, field));
        if is_word || field.width == 0 || !self.is_padded {
            return Quoted { text, is_quoted }.fmt(f);
        }
        let align = match field.align {
            Align::ByType if values.hints().is_number => Alignment::Right,
            Align::ByType | Align::Left => Alignment::Left,
            Align::Center => Alignment::Center,
            Align::Right => Alignment::Right,
        };
        let chars = count_chars(&Quoted { text: &captured, is_quoted })? + captured.omitted_chars();
        let spare = usize::from(field.width).saturating_sub(chars);
        surround(spare, ' ', align, f, |f| Quoted { text, is_quoted }.fmt(f))
    }
}
