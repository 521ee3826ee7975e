//! Reading an enum that is only names.

use crate::text::error::{Cause, ParseError};
use crate::text::grammar::Grammar;
use crate::text::grammar::index::Probe;
use crate::text::grammar::names::{Found, Names};

/// All that a `ParseError` needs, and no destructor. The error is then built inline, where a caller
/// who drops it pays nothing.
struct Failure<'t> {
    cause: Cause,
    offset: usize,
    text: &'t str,
    twins: (usize, usize),
}

impl<'t> Failure<'t> {
    #[inline]
    fn new(cause: Cause, offset: usize, text: &'t str) -> Self {
        Self { cause, offset, text, twins: (0, 0) }
    }
}

impl Grammar {
    /// The index of the variant.
    #[inline(always)]
    pub fn read_name(&'static self, input: &str) -> Result<usize, ParseError> {
        let Failure { cause, offset, text, twins } =
            match self.names.index.probe(input.as_bytes(), self.names.strict) {
                Probe::Hit(variant) => return Ok(variant),
                Probe::Miss if !input.is_empty() => Failure::new(Cause::UnknownName, 0, input),
                _ => match self.names.read_slow(input) {
                    Ok(variant) => return Ok(variant),
                    Err(failure) => failure,
                },
            };
        Err(ParseError::new(self, cause, offset, text).at(twins.0, twins.1))
    }
}

impl Names {
    #[cold]
    fn read_slow<'t>(&self, input: &'t str) -> Result<usize, Failure<'t>> {
        let (text, start) = self.trim(input);
        let text = &text[start..];
        let found = match if self.strict { Probe::Unsure } else { self.index.probe_stripped(text) }
        {
            Probe::Hit(variant) => return Ok(variant),
            Probe::Miss => None,
            Probe::Unsure => self.longest(text, true, &|_, len| len == text.len()),
        };
        match found {
            Some(Found { entry, twin: None, .. }) => Ok(entry.variant),
            Some(Found { entry, twin: Some(twin), .. }) => Err(Failure {
                twins: (entry.variant, twin),
                ..Failure::new(Cause::AmbiguousName, start, text)
            }),
            None if text.is_empty() => Err(Failure::new(Cause::Empty, start, text)),
            None => Err(Failure::new(Cause::UnknownName, start, text)),
        }
    }
}
