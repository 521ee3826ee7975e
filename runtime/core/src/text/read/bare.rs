//! Reading an enum that is only names.

use crate::text::error::{Cause, ParseError};
use crate::text::grammar::Grammar;
use crate::text::grammar::index::Probe;
use crate::text::grammar::names::{Found, Names};

/// All that a `ParseError` needs, and no destructor. The error is then built inline, where a caller
/// who drops it pays nothing.
struct Refusal<'t> {
    cause: Cause,
    offset: usize,
    text: &'t str,
    twins: (usize, usize),
}

impl<'t> Refusal<'t> {
    #[inline]
    fn new(cause: Cause, offset: usize, text: &'t str) -> Self {
        Self { cause, offset, text, twins: (0, 0) }
    }
}

impl Grammar {
    /// The index of the variant.
    #[inline(always)]
    pub fn read_name(&'static self, input: &str) -> Result<usize, ParseError> {
        let Refusal { cause, offset, text, twins } =
            match self.names.index.probe(input.as_bytes(), self.names.strict) {
                Probe::Hit(variant) => return Ok(variant),
                Probe::Miss if !input.is_empty() => Refusal::new(Cause::UnknownName, 0, input),
                _ => match self.names.read_untidy(input) {
                    Ok(variant) => return Ok(variant),
                    Err(refusal) => refusal,
                },
            };
        Err(ParseError::new(self, cause, offset, text).at(twins.0, twins.1))
    }
}

impl Names {
    #[cold]
    fn read_untidy<'t>(&self, input: &'t str) -> Result<usize, Refusal<'t>> {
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
            Some(Found { entry, twin: Some(twin), .. }) => Err(Refusal {
                twins: (entry.variant, twin),
                ..Refusal::new(Cause::AmbiguousName, start, text)
            }),
            None if text.is_empty() => Err(Refusal::new(Cause::Empty, start, text)),
            None => Err(Refusal::new(Cause::UnknownName, start, text)),
        }
    }
}
