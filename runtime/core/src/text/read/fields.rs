//! Splits a line into the values of one variant's fields.

use core::fmt::Display;

use enumaton_format::chars::{skip_space, word_at};

use super::fast_path;
use super::select::{Select, Selection};
use super::words::Words;
use crate::text::error::{Cause, ParseError};
use crate::text::grammar::quote::{Quoting, Token};
use crate::text::grammar::{Count, Grammar};
use crate::text::target::OPTIMISES_FOR_SIZE;

/// Text that has been matched to a variant, for generated code to take the fields from.
#[derive(Debug)]
pub struct Fields<'t> {
    pub(super) slots: &'t [Option<Token<'t>>],
    /// Stands before the first word, so that a list can go over the words again.
    pub(super) words: Words<'t>,
    pub(super) follows_name: bool,
}

impl Grammar {
    /// `slots` has a `None` for each field of the variant that has the most.
    #[inline(always)]
    pub fn read<'t>(
        &'static self,
        input: &'t str,
        slots: &'t mut [Option<Token<'t>>],
    ) -> Result<Fields<'t>, ParseError> {
        let (text, start) = self.names.trim(input);
        let selection = self.split(text, start, slots)?;
        Ok(Fields {
            slots,
            words: self.words(text, selection),
            follows_name: selection.words.is_some(),
        })
    }

    #[inline(always)]
    pub(super) fn split<'t>(
        &'static self,
        text: &'t str,
        start: usize,
        slots: &mut [Option<Token<'t>>],
    ) -> Result<Selection, ParseError> {
        if OPTIMISES_FOR_SIZE {
            return self.split_slow(text, start, None, self.selector(), slots);
        }
        let named = self.select_by_first_word(text, start);
        let found = match named {
            Some(Selection { variant, words: Some(at) }) => {
                fast_path::split_words(self.form(variant), self.is_struct(), text, at, slots)
                    .and(named)
            }
            _ => self.select_exact_template(text, start, slots),
        };
        match found {
            Some(selection) => Ok(selection),
            None => self.split_slow(text, start, named, self.selector(), slots),
        }
    }

    /// Never inlined, so that its frame is off the stack when the values are converted.
    #[inline(never)]
    pub(super) fn split_slow<'t>(
        &'static self,
        text: &'t str,
        start: usize,
        known: Option<Selection>,
        select: Select,
        slots: &mut [Option<Token<'t>>],
    ) -> Result<Selection, ParseError> {
        slots.fill(None);
        let selection = known.map_or_else(|| select(self, text, start, slots), Ok)?;
        self.words(text, selection).split(slots)?;
        Ok(selection)
    }

    #[inline]
    fn words<'t>(&'static self, text: &'t str, selection: Selection) -> Words<'t> {
        let at = selection.words.unwrap_or(text.len());
        Words { grammar: self, variant: selection.variant, text, at, position: Some(0) }
    }
}

impl<'t> Fields<'t> {
    #[inline]
    pub fn variant(&self) -> usize {
        self.words.variant
    }

    #[inline]
    pub fn is_left_out(&self, field: usize) -> bool {
        self.slots[field].is_none()
    }

    #[inline(always)]
    pub(super) fn missing(&self, field: usize) -> ParseError {
        self.words.error(Cause::MissingField, field, self.words.text.len(), "")
    }

    /// The error for a value that its type refused.
    #[cold]
    pub(super) fn invalid(
        &self,
        field: usize,
        token: &Token<'t>,
        text: &str,
        reason: Option<&dyn Display>,
    ) -> ParseError {
        self.words.error(Cause::InvalidValue, field, token.offset, text).because(reason)
    }

    /// The first word of a value that took the rest of the line, and where the others start.
    /// In `move 1 2 3` it is the `3` that is wrong, and not the number `2 3`.
    #[cold]
    pub(super) fn surplus_in(&self, field: usize, token: &Token<'t>) -> Option<(&'t str, usize)> {
        let first = word_at(token.text, 0);
        let took_the_line = self.follows_name
            && token.quoting == Quoting::Bare
            && self.words.fields()[field].count != Count::Many
            && first.len() < token.text.len();
        took_the_line.then(|| (first, token.offset + skip_space(token.text, first.len())))
    }
}
