//! Finding the values in text that follows a template.

use enumaton_format::chars::{is_space, skip_space};

use crate::text::error::Cause;
use crate::text::grammar::alphabet::Alphabet;
use crate::text::grammar::names::Names;
use crate::text::grammar::quote::{Token, Unclosed, find_closing_quote};
use crate::text::grammar::{Count, Field, Form, Style};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Failure {
    pub cause: Cause,
    pub field: usize,
    /// How far the text fitted.
    pub offset: usize,
}

/// Puts each value into its slot. There is no backtracking: a value ends where the text after its
/// field first fits.
pub(crate) fn split<'t>(
    form: &Form,
    text: &'t str,
    start: usize,
    names: &Names,
    slots: &mut [Option<Token<'t>>],
) -> Result<(), Failure> {
    let input = Input { text, strict: names.strict, alphabet: names.alphabet };
    let lead = match form.style {
        Style::Template { lead, .. } => lead,
        _ => "",
    };
    let lead = Literal { text: lead, is_last: form.fields.is_empty() };
    let mut at = input.fit(lead, start).ok_or(Failure {
        cause: Cause::Template,
        field: 0,
        offset: start,
    })?;
    for (index, field) in form.fields.iter().enumerate() {
        let tail = Literal { text: field.tail, is_last: index + 1 == form.fields.len() };
        let offset = input.skip_space(at);
        let failure = |cause| Failure { cause, field: index, offset };
        let (token, end) = input.value(field, tail, offset).map_err(failure)?;
        if let Some(slot) = slots.get_mut(index) {
            *slot = token;
        }
        at = end;
    }
    Ok(())
}

#[derive(Clone, Copy)]
struct Literal {
    text: &'static str,
    /// Whether it has to reach the end of the input.
    is_last: bool,
}

#[derive(Clone, Copy)]
struct Input<'t> {
    text: &'t str,
    strict: bool,
    alphabet: &'static Alphabet,
}

impl<'t> Input<'t> {
    /// The value at `at`, and the offset after the literal that follows it.
    fn value(
        self,
        field: &Field,
        tail: Literal,
        at: usize,
    ) -> Result<(Option<Token<'t>>, usize), Cause> {
        let rest = &self.text[at..];
        if field.count == Count::Many {
            return Ok(((!rest.is_empty()).then(|| Token::bare(rest, at)), self.text.len()));
        }
        let left_out = field.may_be_left_out().then(|| self.fit(tail, at)).flatten();
        let left_out = left_out.filter(|&end| tail.is_last || end > at || rest.is_empty());
        let no_value = left_out.map(|end| (None, end));
        match Token::quoted(self.text, at) {
            Ok(Some((token, end))) => {
                let quoted = self.fit(tail, end).map(|end| (Some(token), end));
                return quoted.or(no_value).ok_or(Cause::Template);
            }
            Err(Unclosed) => return no_value.ok_or(Cause::UnclosedQuote),
            Ok(None) => {}
        }
        // A dash is the `None` that printing puts here, even where a literal starts with one too.
        if let Some(no_value) = no_value.filter(|_| !rest.starts_with('-')) {
            return Ok(no_value);
        }
        match (self.find(tail, at), left_out) {
            (Some((found, end)), _) => Ok((Some(Token::bare(&self.text[at..found], at)), end)),
            (None, Some(end)) => Ok((None, end)),
            (None, None) if rest.is_empty() => Err(Cause::MissingField),
            (None, None) => Err(Cause::Template),
        }
    }

    /// Where the literal first fits after at least one character. Text in double quotes is passed
    /// over, so that a quoted value cannot supply another template's literal.
    fn find(self, literal: Literal, mut at: usize) -> Option<(usize, usize)> {
        let mut has_closing_quote = true;
        while let Some(character) = self.text[at..].chars().next() {
            at += character.len_utf8();
            if character == '"' && has_closing_quote {
                let closing = find_closing_quote(&self.text[at..]);
                has_closing_quote = closing.is_some();
                at += closing.map_or(0, |closing| closing + 1);
            } else if is_space(character) {
                // The literal did not fit where this whitespace starts, so it fits nowhere in it.
                at = self.skip_space(at);
            }
            if let Some(end) = self.fit(literal, at) {
                return Some((at, end));
            }
        }
        None
    }

    /// The offset after the literal, if it stands at `at`.
    fn fit(self, literal: Literal, at: usize) -> Option<usize> {
        let end = if self.strict {
            self.fit_exactly(literal.text, at)
        } else {
            self.fit_loosely(literal.text, at)
        };
        end.filter(|&end| !literal.is_last || end == self.text.len())
    }

    fn fit_exactly(self, literal: &str, at: usize) -> Option<usize> {
        let rest = &self.text[at..];
        // Printing drops the space before a last field that has no value.
        let fits = rest.starts_with(literal) || rest == literal.trim_end_matches(is_space);
        fits.then(|| at + literal.len().min(rest.len()))
    }

    fn fit_loosely(self, literal: &str, mut at: usize) -> Option<usize> {
        let is_punctuation =
            |character: char| !self.alphabet.is_alphanumeric(character) && !is_space(character);
        let mut wanted = literal.chars().peekable();
        let mut previous = None;
        while let Some(character) = wanted.next() {
            let follows_punctuation = previous.is_some_and(is_punctuation);
            if is_space(character) {
                while wanted.next_if(|&next| is_space(next)).is_some() {}
                at = skip_space(self.text, at);
                let is_spaced =
                    at == 0 || at == self.text.len() || self.text[..at].ends_with(is_space);
                if !(is_spaced
                    || follows_punctuation
                    || wanted.peek().copied().is_some_and(is_punctuation))
                {
                    return None;
                }
            } else {
                if previous.is_none() || follows_punctuation || is_punctuation(character) {
                    at = skip_space(self.text, at);
                }
                let typed = self.text[at..]
                    .chars()
                    .next()
                    .filter(|&typed| self.alphabet.same_letter(typed, character))?;
                at += typed.len_utf8();
            }
            previous = Some(character);
        }
        Some(at)
    }

    fn skip_space(self, at: usize) -> usize {
        if self.strict { at } else { skip_space(self.text, at) }
    }
}
