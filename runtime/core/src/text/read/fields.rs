//! From the values that stand in the text to the fields of a variant.

use core::any::type_name;
use core::fmt::Display;
use core::str::ParseBoolError;

use enumaton_format::chars::{skip_space, word_at};

use super::clean;
use super::depth::Level;
use super::select::Selection;
use super::spill::{SPILLS, is_duration};
use super::traits::OwnError;
use super::words::Words;
use crate::text::buffer::Buffer;
use crate::text::error::{Cause, ParseError};
use crate::text::grammar::quote::{Quoting, Token, unescape};
use crate::text::grammar::{Count, Grammar};
use crate::text::limits::UNESCAPE_CAPACITY;
use crate::text::primitive::Primitive;

pub(super) type Describe<E> = fn(&E) -> Option<&dyn Display>;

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
        let named = self.select_by_first_word(text, start);
        let clean = match named {
            Some(Selection { variant, words: Some(at) }) => {
                clean::split_words(self.form(variant), self.is_struct(), text, at, slots).and(named)
            }
            _ => self.select_clean_template(text, start, slots),
        };
        clean.map_or_else(|| self.split_untidy(text, start, named, slots), Ok)
    }

    pub(super) fn split_untidy<'t>(
        &'static self,
        text: &'t str,
        start: usize,
        known: Option<Selection>,
        slots: &mut [Option<Token<'t>>],
    ) -> Result<Selection, ParseError> {
        slots.fill(None);
        let selection = known.map_or_else(|| self.select(text, start, slots), Ok)?;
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
    pub fn one<T, E>(
        &self,
        field: usize,
        parse: impl Fn(&str) -> Result<T, E>,
        describe: Describe<E>,
    ) -> Result<T, ParseError> {
        match &self.slots[field] {
            Some(token) => self.convert(field, token, &parse, describe),
            None => Err(self.missing(field)),
        }
    }

    #[inline(always)]
    pub(super) fn missing(&self, field: usize) -> ParseError {
        self.words.error(Cause::MissingField, field, self.words.text.len(), "")
    }

    #[inline]
    pub fn optional<T, E>(
        &self,
        field: usize,
        parse: impl Fn(&str) -> Result<T, E>,
        describe: Describe<E>,
    ) -> Result<Option<T>, ParseError> {
        let token = self.slots[field].as_ref().filter(|token| !token.is_dash());
        token.map(|token| self.convert(field, token, &parse, describe)).transpose()
    }

    pub fn many<List: FromIterator<Item>, Item, T, E>(
        &self,
        field: usize,
        parse: impl Fn(&str) -> Result<T, E>,
        describe: Describe<E>,
        finish: impl Fn(T) -> Item,
    ) -> Result<List, ParseError> {
        let mut words = self.words;
        if let (Some(rest), false) = (self.slots[field], self.follows_name) {
            (words.at, words.position) = (rest.offset, Some(field));
        }
        if is_duration::<E>()
            && let Some(item) = self.spilling_item(field, words)
        {
            let error = words.error(Cause::InvalidValue, field, item.offset, item.text);
            return Err(error.because(Some(&SPILLS)));
        }
        let takes_dash = words.fields()[field].takes_dash();
        core::iter::from_fn(|| words.next().transpose())
            .filter_map(|word| match word {
                Ok((owner, token)) if owner != field || (takes_dash && token.is_dash()) => None,
                Ok((_, token)) => Some(self.convert(field, &token, &parse, describe).map(&finish)),
                Err(error) => Some(Err(error)),
            })
            .collect()
    }

    #[inline(always)]
    pub(super) fn convert<T, E>(
        &self,
        field: usize,
        token: &Token<'t>,
        parse: &impl Fn(&str) -> Result<T, E>,
        describe: Describe<E>,
    ) -> Result<T, ParseError> {
        if token.has_escapes() {
            return self.convert_escaped(field, token, parse, describe);
        }
        self.convert_text(field, token, token.text, parse, describe)
    }

    /// Kept apart so that its buffer is not on the stack of every parse.
    #[inline(never)]
    fn convert_escaped<T, E>(
        &self,
        field: usize,
        token: &Token<'t>,
        parse: &impl Fn(&str) -> Result<T, E>,
        describe: Describe<E>,
    ) -> Result<T, ParseError> {
        let unescaped = Unescaped::new(&self.words, field, token)?;
        self.convert_text(field, token, unescaped.as_str(), parse, describe)
    }

    #[inline(always)]
    fn convert_text<T, E>(
        &self,
        field: usize,
        token: &Token<'t>,
        text: &str,
        parse: &impl Fn(&str) -> Result<T, E>,
        describe: Describe<E>,
    ) -> Result<T, ParseError> {
        const OVERFLOW: &str = "number too large to fit in target type";
        let (words, primitive) = (&self.words, Primitive::of::<T>());
        let too_deep = || words.error(Cause::TooDeep, field, token.offset, "");
        let _level =
            primitive.is_none().then(|| Level::enter().ok_or_else(too_deep)).transpose()?;
        let invalid = || words.error(Cause::InvalidValue, field, token.offset, text);
        let folds_case = primitive == Some(Primitive::Bool)
            && type_name::<E>() == type_name::<OwnError<ParseBoolError>>()
            && !words.grammar.names.strict;
        let parse = |text| parse(if folds_case { lower_case_bool(text) } else { text });
        match parse(text) {
            Ok(_) if primitive.is_some_and(|primitive| primitive.overflows(text)) => {
                Err(invalid().because(Some(&OVERFLOW)))
            }
            Ok(_) if is_duration::<E>() && self.duration_spills(field, token, text) => {
                Err(invalid().because(Some(&SPILLS)))
            }
            Ok(value) => Ok(value),
            Err(error) => Err(match self.surplus_in(field, token) {
                Some((first, surplus)) if primitive.is_some() && parse(first).is_ok() => {
                    words.surplus(surplus)
                }
                _ => invalid().because(describe(&error)),
            }),
        }
    }

    /// The first word of a value that took the rest of the line, and where the others start.
    /// In `move 1 2 3` it is the `3` that is wrong, and not the number `2 3`.
    #[cold]
    fn surplus_in(&self, field: usize, token: &Token<'t>) -> Option<(&'t str, usize)> {
        let first = word_at(token.text, 0);
        let took_the_line = self.follows_name
            && token.quoting == Quoting::Bare
            && self.words.fields()[field].count != Count::Many
            && first.len() < token.text.len();
        took_the_line.then(|| (first, token.offset + skip_space(token.text, first.len())))
    }
}

fn lower_case_bool(text: &str) -> &str {
    ["true", "false"].into_iter().find(|word| word.eq_ignore_ascii_case(text)).unwrap_or(text)
}

#[cfg_attr(
    feature = "alloc",
    expect(clippy::large_enum_variant, reason = "it is there to spare an allocation")
)]
pub(super) enum Unescaped {
    Stack(Buffer<UNESCAPE_CAPACITY>),
    #[cfg(feature = "alloc")]
    Heap(alloc::string::String),
}

impl Unescaped {
    pub fn new(words: &Words<'_>, field: usize, token: &Token<'_>) -> Result<Self, ParseError> {
        let bad_escape = |rest: &str| {
            let opening_quote = words.text[token.offset..].chars().next().map_or(0, char::len_utf8);
            let offset = token.offset + opening_quote + token.text.len() - rest.len();
            let escape_len = rest.chars().take(2).map(char::len_utf8).sum();
            words.error(Cause::InvalidEscape, field, offset, &rest[..escape_len])
        };
        let mut buffer = Buffer::new();
        unescape(token.text, &mut |piece| buffer.push(piece)).map_err(bad_escape)?;
        if !buffer.is_cut {
            return Ok(Self::Stack(buffer));
        }
        #[cfg(feature = "alloc")]
        {
            let mut string = alloc::string::String::with_capacity(token.text.len());
            unescape(token.text, &mut |piece| string.push_str(piece)).map_err(bad_escape)?;
            Ok(Self::Heap(string))
        }
        #[cfg(not(feature = "alloc"))]
        Err(words.error(Cause::TooLong, field, token.offset, ""))
    }

    pub fn as_str(&self) -> &str {
        match self {
            Self::Stack(buffer) => buffer.as_str(),
            #[cfg(feature = "alloc")]
            Self::Heap(string) => string,
        }
    }
}
