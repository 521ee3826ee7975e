//! Finding the values after a name: in order, by key, or in order and then by key.

use enumaton_format::chars::{is_in_key, is_space, skip_space, split_run, word_at};

use crate::text::error::{Cause, ParseError};
use crate::text::grammar::quote::Token;
use crate::text::grammar::{Count, Field, Grammar, Style};

#[derive(Debug, Clone, Copy)]
pub(super) struct Words<'t> {
    pub grammar: &'static Grammar,
    pub variant: usize,
    /// The input, from its first byte, so that offsets count from there.
    pub text: &'t str,
    /// Where the next word, or the whitespace before it, starts.
    pub at: usize,
    /// The field that the next value without a key goes to. `None` after the first key.
    pub position: Option<usize>,
}

impl<'t> Words<'t> {
    /// Puts each field's first value into its slot.
    pub fn split(mut self, slots: &mut [Option<Token<'t>>]) -> Result<(), ParseError> {
        loop {
            let before = self.at;
            let Some((field, token)) = self.next()? else {
                return Ok(());
            };
            if slots[field].is_some() && self.fields()[field].count != Count::Many {
                return Err(self.error(
                    Cause::RepeatedKey,
                    field,
                    skip_space(self.text, before),
                    "",
                ));
            }
            slots[field].get_or_insert(token);
        }
    }

    /// The next value, with the field that it belongs to.
    pub fn next(&mut self) -> Result<Option<(usize, Token<'t>)>, ParseError> {
        let start = skip_space(self.text, self.at);
        let space = &self.text.as_bytes()[self.at..start];
        let is_over = start == self.text.len();
        if self.grammar.names.strict && !space.is_empty() && (space != b" " || is_over) {
            return Err(self.error(Cause::Spacing, 0, self.at, ""));
        }
        if is_over {
            return Ok(None);
        }
        if let Some((field, value)) = self.keyed(start)? {
            self.position = None;
            return Ok(Some((field, self.value(field, value, false)?)));
        }
        let fields = self.fields();
        let field = self
            .position
            .filter(|&field| field < fields.len())
            .ok_or_else(|| self.surplus(start))?;
        let is_list = fields[field].count == Count::Many;
        self.position = Some(field + usize::from(!is_list));
        Ok(Some((field, self.value(field, start, !is_list && field + 1 == fields.len())?)))
    }

    /// The error for text at `start` that no field is left for.
    pub fn surplus(&self, start: usize) -> ParseError {
        match self.keyed(start) {
            Ok(Some((field, _))) => self.error(Cause::RepeatedKey, field, start, ""),
            Err(error) => error,
            Ok(None) if self.position.is_none() => {
                self.error(Cause::ValueAfterKey, 0, start, word_at(self.text, start))
            }
            Ok(None) => self.error(Cause::ExtraField, 0, start, &self.text[start..]),
        }
    }

    /// The field that a `key=` at `start` names, and where its value starts.
    fn keyed(&self, start: usize) -> Result<Option<(usize, usize)>, ParseError> {
        let Some((key, after)) = self.key_at(start) else {
            return Ok(None);
        };
        let Some(field) = self.field_named(key) else {
            return Err(self.error(Cause::UnknownKey, 0, start, key));
        };
        let value = skip_space(self.text, after);
        if self.grammar.names.strict && value != start + key.len() + 1 {
            return Err(self.error(Cause::Spacing, field, start + key.len(), ""));
        }
        if value == self.text.len() || (value > after && self.key_at(value).is_some()) {
            return Err(self.error(Cause::MissingField, field, after, ""));
        }
        Ok(Some((field, value)))
    }

    /// What looks like a key, and the offset after its `=`. A URL with a query does not.
    fn key_at(&self, start: usize) -> Option<(&'t str, usize)> {
        if self.grammar.form(self.variant).style != Style::Keyed {
            return None;
        }
        let (key, _) = split_run(self.text, start, is_in_key);
        let equals = skip_space(self.text, start + key.len());
        (!key.is_empty() && self.text.as_bytes().get(equals) == Some(&b'='))
            .then_some((key, equals + 1))
    }

    fn field_named(&self, key: &str) -> Option<usize> {
        let mut fields = self.fields().iter();
        let exact = fields.position(|field| field.key == key || field.aliases.contains(&key));
        if exact.is_some() || self.grammar.names.strict {
            return exact;
        }
        let alphabet = self.grammar.names.alphabet;
        let fits = |name: &&str| alphabet.loose_prefix(name, key, false) == Some(key.len());
        let fields = self.fields().iter().enumerate();
        let mut loose =
            fields.filter(|(_, field)| fits(&field.key) || field.aliases.iter().any(fits));
        loose.next().filter(|_| loose.next().is_none()).map(|(field, _)| field)
    }

    fn value(
        &mut self,
        field: usize,
        start: usize,
        takes_the_line: bool,
    ) -> Result<Token<'t>, ParseError> {
        let rest = &self.text[start..];
        let quoted = Token::quoted(self.text, start);
        if let Some((token, end)) =
            quoted.map_err(|_| self.error(Cause::UnclosedQuote, field, start, rest))?
        {
            self.at = end;
            return match word_at(self.text, end) {
                "" => Ok(token),
                attached => Err(self.error(Cause::TextAfterQuote, field, end, attached)),
            };
        }
        let text = if takes_the_line {
            let (line, _) = split_run(rest, 0, |character| !matches!(character, '\n' | '\r'));
            line.trim_end_matches(is_space)
        } else {
            word_at(self.text, start)
        };
        self.at = start + text.len();
        Ok(Token::bare(text, start))
    }

    #[inline]
    pub fn fields(&self) -> &'static [Field] {
        self.grammar.form(self.variant).fields
    }

    #[cold]
    pub fn error(&self, cause: Cause, field: usize, offset: usize, excerpt: &str) -> ParseError {
        self.grammar.error(cause, (self.variant, field), offset, excerpt)
    }
}
