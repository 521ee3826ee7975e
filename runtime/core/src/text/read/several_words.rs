//! A duration or a list that was typed as several words, of which the next field would get some.
//!
//! Such a line is refused, unless printing could have written it for the values that it reads as.

use enumaton_format::chars::{is_space, word_at};

use super::fields::Fields;
use super::words::Words;
use crate::text::duration;
use crate::text::grammar::quote::{Quoting, Token};
use crate::text::grammar::{Count, Style};

pub(super) const MAY_CONTINUE: &str = "it may go on in the next word; quote each value";

impl Fields<'_> {
    /// `text` is the duration that `token` ends with.
    pub(super) fn duration_may_continue(
        &self,
        field: usize,
        token: &Token<'_>,
        text: &str,
    ) -> bool {
        let fields = self.words.fields();
        let is_last = field + 1 == fields.len();
        if is_last || token.quoting != Quoting::Bare || fields[field].count == Count::Many {
            return false;
        }
        let rest = self.after(token);
        let Some(beyond) = duration::continued(text, rest) else {
            return text == "0" && duration::starts_with_unit(rest);
        };
        // A second duration keeps its words if it would otherwise be left with none.
        let is_needed = fields.get(field + 1).is_some_and(|next| {
            let is_prose = beyond.starts_with(char::is_alphabetic)
                && duration::read(word_at(beyond, 0)).is_err();
            next.is_duration && (is_prose || (beyond.is_empty() && !next.may_be_left_out()))
        });
        let is_noncanonical = !fields[field].is_debug && duration::is_noncanonical(text);
        !is_needed
            && self.can_spare_a_word(field, is_noncanonical || self.has_noncanonical_duration())
    }

    /// The first in a list of durations that the next could be a part of.
    pub(super) fn item_that_may_continue<'t>(
        &self,
        field: usize,
        mut words: Words<'t>,
    ) -> Option<Token<'t>> {
        let may_continue = |(owner, token): &(usize, Token<'_>)| {
            *owner == field
                && token.quoting == Quoting::Bare
                && duration::continued(token.text, self.after(token)).is_some()
        };
        let (_, item) = core::iter::from_fn(|| words.next().ok()?).find(may_continue)?;
        (self.lacks_keys() || self.has_noncanonical_duration()).then_some(item)
    }

    fn has_noncanonical_duration(&self) -> bool {
        self.words.fields().iter().zip(self.slots).any(|(field, slot)| match slot {
            Some(token) if field.is_duration && field.count == Count::Many => {
                self.words.text[token.offset..].split(is_space).any(duration::is_noncanonical)
            }
            Some(token) => field.is_duration && duration::is_noncanonical(token.text),
            None => false,
        })
    }

    /// Given that a value stands after another with no key, whether printing would have put one.
    fn lacks_keys(&self) -> bool {
        self.words.grammar.form(self.words.variant).style == Style::Keyed
    }

    /// The input after a value and its quotes.
    pub(super) fn after(&self, token: &Token<'_>) -> &str {
        let end = match token.quoting {
            Quoting::Bare => None,
            _ => Token::quoted(self.words.text, token.offset).ok().flatten().map(|(_, end)| end),
        };
        &self.words.text[end.unwrap_or(token.offset + token.text.len())..]
    }

    /// Whether the later fields could do with a word less, in a line that is surely not printed.
    /// `is_typed` says that the value's spelling already shows that.
    pub(super) fn can_spare_a_word(&self, field: usize, is_typed: bool) -> bool {
        let fields = self.words.fields();
        let is_typed = is_typed || self.lacks_keys();
        let tail = fields[field].tail.trim_matches(is_space);
        fields.iter().zip(self.slots).skip(field + 1).any(|(later, slot)| {
            let Some(token) = slot else { return false };
            let before = self.words.text[..token.offset].trim_end_matches(is_space);
            let is_optional = later.may_be_left_out() && !before.ends_with('=');
            let has_words = token.quoting == Quoting::Bare
                && later.count != Count::Many
                && (token.text.contains(is_space)
                    || (!tail.is_empty() && token.text.contains(tail)));
            // Only a template prints spaces without quotes.
            (has_words && (is_typed || self.follows_name)) || (is_optional && is_typed)
        })
    }
}
