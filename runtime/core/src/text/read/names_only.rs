//! Reading an enum that is only names.

use enumaton_format::chars::is_space;

use crate::text::error::{Cause, ParseError};
use crate::text::grammar::Grammar;
use crate::text::grammar::index::Lookup;
use crate::text::grammar::names::{Found, Names};
use crate::text::target::OPTIMISES_FOR_SIZE;

/// All that a `ParseError` needs, and no destructor. The error is then built inline, where a caller
/// who drops it pays nothing.
struct Failure<'t> {
    cause: Cause,
    offset: usize,
    text: &'t str,
    ambiguous: (usize, usize),
}

impl<'t> Failure<'t> {
    #[inline]
    fn new(cause: Cause, offset: usize, text: &'t str) -> Self {
        Self { cause, offset, text, ambiguous: (0, 0) }
    }

    #[inline]
    fn unknown(text: &'t str, offset: usize) -> Self {
        Self::new(if text.is_empty() { Cause::Empty } else { Cause::UnknownName }, offset, text)
    }

    /// For the input without the whitespace around it. One pass takes less flash than `Names::trim`.
    fn unknown_within(input: &'t str) -> Self {
        let mut start = None;
        let mut end = 0;
        for (at, character) in input.char_indices() {
            if !is_space(character) {
                (start, end) = (start.or(Some(at)), at + character.len_utf8());
            }
        }
        let start = start.unwrap_or(0);
        Self::unknown(input.get(start..end).unwrap_or_default(), start)
    }
}

impl Grammar {
    /// The index of the variant.
    #[inline(always)]
    pub fn read_name(&'static self, input: &str) -> Result<usize, ParseError> {
        let lookup = if OPTIMISES_FOR_SIZE && !self.names.strict {
            Lookup::Unsure
        } else {
            self.names.index.look_up(input.as_bytes(), self.names.strict)
        };
        let Failure { cause, offset, text, ambiguous } = match lookup {
            Lookup::Hit(variant) => return Ok(variant),
            Lookup::Miss if !input.is_empty() => Failure::new(Cause::UnknownName, 0, input),
            _ => match self.names.read_slow(input) {
                Ok(variant) => return Ok(variant),
                Err(failure) => failure,
            },
        };
        Err(ParseError::new(self, cause, ambiguous, offset, text))
    }
}

impl Names {
    /// The choice is made where the names are a constant, so that only one way is linked.
    #[inline(always)]
    fn read_slow<'t>(&self, input: &'t str) -> Result<usize, Failure<'t>> {
        match (self.index.is_complete, self.strict) {
            (true, true) => Err(Failure::unknown(input, 0)),
            (true, false) if self.alphabet.is_ascii() => {
                self.index.find_normalised(input).ok_or_else(|| Failure::unknown_within(input))
            }
            _ => self.search(input),
        }
    }

    #[cold]
    fn search<'t>(&self, input: &'t str) -> Result<usize, Failure<'t>> {
        let (text, start) = self.trim(input);
        let text = &text[start..];
        if !self.strict
            && text.is_ascii()
            && let Some(variant) = self.index.find_normalised(text)
        {
            return Ok(variant);
        }
        match self.longest(text, true, &|_, len| len == text.len()) {
            Some(Found { entry, ambiguous_with: None, .. }) => Ok(entry.variant),
            Some(Found { entry, ambiguous_with: Some(other), .. }) => Err(Failure {
                ambiguous: (entry.variant, other),
                ..Failure::new(Cause::AmbiguousName, start, text)
            }),
            None => Err(Failure::unknown(text, start)),
        }
    }
}
