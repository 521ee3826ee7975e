//! From the values that stand in the text to one field of a variant.

use core::fmt::Display;

use super::depth::Level;
use super::fields::Fields;
use super::several_words::MAY_CONTINUE;
use super::words::Words;
use crate::text::buffer::Buffer;
use crate::text::error::{Cause, ParseError};
use crate::text::grammar::quote::{Token, unescape};
use crate::text::limits::UNESCAPE_CAPACITY;
use crate::text::primitive::Primitive;
use crate::text::target::OPTIMISES_FOR_SIZE;

type Describe<E> = fn(&E) -> Option<&dyn Display>;

/// A field, and the function that parses each of its values.
#[derive(Debug)]
pub struct FieldParser<'t, Parse, E> {
    pub(super) fields: &'t Fields<'t>,
    pub(super) field: usize,
    parse: Parse,
    describe: Describe<E>,
    is_custom: bool,
    is_plain: bool,
    pub(super) is_duration: bool,
}

impl<'t, Parse: Fn(&str) -> Result<T, E> + Copy, T, E> FieldParser<'t, Parse, E> {
    #[inline]
    pub fn new(fields: &'t Fields<'t>, field: usize, parse: Parse, describe: Describe<E>) -> Self {
        Self {
            fields,
            field,
            parse,
            describe,
            is_custom: false,
            is_plain: false,
            is_duration: false,
        }
    }

    /// For a `with` module, which gets the text as it was typed.
    #[inline]
    pub fn custom(self) -> Self {
        Self { is_custom: true, ..self }
    }

    /// Takes rustc's answer to whether the type is a number or a `bool`, which nests nothing.
    #[inline]
    pub fn plain_if(self, is_plain: bool) -> Self {
        Self { is_plain, ..self }
    }

    #[inline]
    pub fn duration_if(self, is_duration: bool) -> Self {
        Self { is_duration, ..self }
    }

    /// Inlined in a debug build, it would add to the stack that each level of nesting takes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn one(self) -> Result<T, ParseError> {
        match &self.fields.slots[self.field] {
            Some(token) => self.convert(token),
            None => Err(self.fields.missing(self.field)),
        }
    }

    #[inline]
    pub fn optional(self) -> Result<Option<T>, ParseError> {
        let token = self.fields.slots[self.field].as_ref().filter(|token| !token.is_dash());
        token.map(|token| self.convert(token)).transpose()
    }

    pub fn many<List: FromIterator<Item>, Item>(
        self,
        finish: impl Fn(T) -> Item,
    ) -> Result<List, ParseError> {
        let fields = self.fields;
        let field = self.field;
        let mut words = self.fields.words;
        if let (Some(rest), false) = (fields.slots[field], fields.follows_name) {
            (words.at, words.position) = (rest.offset, Some(field));
        }
        if self.is_duration
            && let Some(item) = fields.item_that_may_continue(field, words)
        {
            let error = words.error(Cause::InvalidValue, field, item.offset, item.text);
            return Err(error.because(Some(&MAY_CONTINUE)));
        }
        let takes_dash = words.fields()[field].takes_dash();
        core::iter::from_fn(|| words.next().transpose())
            .filter_map(|word| match word {
                Ok((owner, token)) if owner != field || (takes_dash && token.is_dash()) => None,
                Ok((_, token)) => Some(self.convert(&token).map(&finish)),
                Err(error) => Some(Err(error)),
            })
            .collect()
    }

    #[inline(always)]
    pub(super) fn convert(&self, token: &Token<'t>) -> Result<T, ParseError> {
        // A primitive nests nothing, so the buffer is on the stack only once.
        if (OPTIMISES_FOR_SIZE && Primitive::guess::<T>().is_some()) || token.has_escapes() {
            let Self { fields, field, parse, describe, is_custom, is_plain, .. } = *self;
            return Self::convert_escaped(
                fields, field, parse, describe, is_custom, is_plain, token,
            );
        }
        self.convert_text(token, token.text)
    }

    /// Kept apart so that its buffer is not on the stack of every parse. Without `self`, the caller
    /// can keep the parser in registers, and the flags stay constants.
    #[cold]
    #[inline(never)]
    fn convert_escaped(
        fields: &'t Fields<'t>,
        field: usize,
        parse: Parse,
        describe: Describe<E>,
        is_custom: bool,
        is_plain: bool,
        token: &Token<'t>,
    ) -> Result<T, ParseError> {
        let mut buffer = Unescaped::new();
        let text = buffer.fill(&fields.words, field, token)?;
        let parser = Self { is_custom, is_plain, ..Self::new(fields, field, parse, describe) };
        parser.convert_text(token, text)
    }

    #[inline(always)]
    fn convert_text(&self, token: &Token<'t>, text: &str) -> Result<T, ParseError> {
        const OVERFLOW: &str = "number too large to fit in target type";
        let fields = self.fields;
        let field = self.field;
        let words = &fields.words;
        let primitive = Primitive::guess::<T>();
        let too_deep = || words.error(Cause::TooDeep, field, token.offset, "");
        let enter = || Level::enter(primitive.is_some()).ok_or_else(too_deep);
        let _level = (!self.is_plain).then(enter).transpose()?;
        let invalid = |reason: Option<&dyn Display>| fields.invalid(field, token, text, reason);
        match self.parse_in_any_case(text) {
            Ok(_) if Primitive::overflows::<T>(text) && self.is_float() => {
                Err(invalid(Some(&OVERFLOW)))
            }
            Ok(_) if self.is_duration && fields.duration_may_continue(field, token, text) => {
                Err(invalid(Some(&MAY_CONTINUE)))
            }
            Ok(value) => Ok(value),
            Err(error) => Err(match fields.surplus_in(field, token) {
                Some((first, surplus))
                    if primitive.is_some() && self.parse_in_any_case(first).is_ok() =>
                {
                    words.surplus(surplus)
                }
                _ => invalid((self.describe)(&error)),
            }),
        }
    }

    /// The text as it was typed goes first, in case the type only looks like `bool`.
    #[inline(always)]
    fn parse_in_any_case(&self, text: &str) -> Result<T, E> {
        let is_bool = Primitive::guess::<T>() == Some(Primitive::Bool);
        let folds_case = is_bool && !self.is_custom && !self.fields.words.grammar.names.strict;
        match (self.parse)(text) {
            Err(_) if folds_case => (self.parse)(lower_case_bool(text)),
            result => result,
        }
    }

    /// Confirms a guess, by rustc's answer or else by the syntax that the type reads.
    #[inline(always)]
    fn is_float(&self) -> bool {
        self.is_plain || ((self.parse)("inf").is_ok() && (self.parse)("1e").is_err())
    }
}

/// The offset after the character at `at`.
fn end_of_char(text: &str, at: usize) -> usize {
    (at + 1..text.len()).find(|&end| text.is_char_boundary(end)).unwrap_or(text.len())
}

fn lower_case_bool(text: &str) -> &str {
    ["true", "false"].into_iter().find(|word| word.eq_ignore_ascii_case(text)).unwrap_or(text)
}

/// A buffer for a value without its escapes. It is filled in place, since a move would double the stack.
pub(super) struct Unescaped {
    stack: Buffer<UNESCAPE_CAPACITY>,
    #[cfg(feature = "alloc")]
    heap: alloc::string::String,
}

impl Unescaped {
    #[inline]
    pub fn new() -> Self {
        Self {
            stack: Buffer::new(),
            #[cfg(feature = "alloc")]
            heap: alloc::string::String::new(),
        }
    }

    pub fn fill<'a>(
        &'a mut self,
        words: &Words<'_>,
        field: usize,
        token: &Token<'a>,
    ) -> Result<&'a str, ParseError> {
        if !token.has_escapes() {
            return Ok(token.text);
        }
        let bad_escape = |rest: &str| {
            let offset = end_of_char(words.text, token.offset) + token.text.len() - rest.len();
            words.error(Cause::InvalidEscape, field, offset, &rest[..end_of_char(rest, 1)])
        };
        unescape(token.text, &mut |piece| self.stack.push(piece)).map_err(bad_escape)?;
        if !self.stack.is_cut {
            return Ok(self.stack.as_str());
        }
        #[cfg(feature = "alloc")]
        {
            self.heap.reserve(token.text.len());
            unescape(token.text, &mut |piece| self.heap.push_str(piece)).map_err(bad_escape)?;
            Ok(&self.heap)
        }
        #[cfg(not(feature = "alloc"))]
        Err(words.error(Cause::TooLong, field, token.offset, ""))
    }
}
