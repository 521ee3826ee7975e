//! Finds the values that need quotes because of what stands around them: a template's own
//! literals, or another variant that would take the text. The line is printed to the stack and
//! read back, so that printing cannot disagree with reading.

use core::fmt::{self, Display, Formatter, Write};

use enumaton_format::chars::{is_joiner, is_space};
use enumaton_format::layout::MOST_TEMPLATE_FIELDS;

use super::capture::{Capture, Captured, EXACT_LEN};
use super::line::Line;
use crate::text::buffer::Buffer;
use crate::text::grammar::quote::{Quoting, Token};
use crate::text::grammar::{Count, Style};
use crate::text::read::template;

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    ReadsBack,
    /// This field's value would end in the wrong place.
    Misread(usize),
    /// Another variant would take the text.
    OtherVariant,
    TooLongToTell,
}

/// A line with its values as they were captured. Those that found no room come out empty, and stand
/// past the part that is read back.
struct Replay<'a>(&'a Line<'a>, &'a Capture);

impl Display for Replay<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(line, capture) = self;
        let mut cursor = 0;
        line.lay_out(f, &mut |index, _, f| {
            capture
                .take(&mut cursor)
                .map_or(Ok(()), |value| line.write_value(index, value, &value, f))
        })
    }
}

impl Line<'_> {
    /// Never inlined, so that its buffers are off the stack when a nested value is printed.
    #[inline(never)]
    pub(super) fn with_needed_quotes(self, capture: &Capture) -> Result<Self, fmt::Error> {
        let mut candidates = 0;
        for index in 0..self.values.len() {
            if self.may_need_quotes(index, self.first_value(index, capture))? {
                candidates |= Self::bit(index);
            }
        }
        if candidates == 0 { Ok(self) } else { self.quote_among(candidates, capture) }
    }

    /// Whether the field might need quotes, given its first value if that is known. With all such
    /// fields quoted the line reads back, since the derive refuses the variants that quotes cannot
    /// tell apart.
    pub(super) fn may_need_quotes(
        &self,
        index: usize,
        first: Option<Captured<'_>>,
    ) -> Result<bool, fmt::Error> {
        let form = self.form();
        let field = &self.form().fields[index];
        Ok(match first {
            _ if field.is_debug || self.values[index].count() == 0 => false,
            Some(first) if !form.is_ambiguous => {
                first.contents(self.empty_contents(index))?.may_end_early()
            }
            _ => true,
        })
    }

    fn first_value<'r>(&self, index: usize, capture: &'r Capture) -> Option<Captured<'r>> {
        capture.values().nth(self.values[..index].iter().map(|values| values.count()).sum())
    }

    /// A few quotes if they do, and otherwise quotes on every candidate.
    fn quote_among(self, candidates: u64, capture: &Capture) -> Result<Self, fmt::Error> {
        if let Some(line) = self.with_few_quotes(candidates, capture)? {
            return Ok(line);
        }
        // Padding can end a word, and so make a name of it, which no quotes undo.
        let has_padding = self.is_padded && self.form().fields.iter().any(|field| field.width > 0);
        if has_padding && self.quoting(candidates).read_back(capture)? == Verdict::OtherVariant {
            return Self { is_padded: false, ..self }.quote_among(candidates, capture);
        }
        Ok(self.quoting(candidates))
    }

    /// Quotes each candidate that is misread. If the line still does not read back, tries one more.
    fn with_few_quotes(
        mut self,
        candidates: u64,
        capture: &Capture,
    ) -> Result<Option<Self>, fmt::Error> {
        let mut verdict = self.read_back(capture)?;
        while let Verdict::Misread(field) = verdict
            && candidates & !self.forced & Self::bit(field) != 0
        {
            self = self.quoting(Self::bit(field));
            verdict = self.read_back(capture)?;
        }
        if verdict == Verdict::ReadsBack {
            return Ok(Some(self));
        }
        for bit in (0..self.values.len()).map(Self::bit).filter(|bit| candidates & bit != 0) {
            if self.quoting(bit).read_back(capture)? == Verdict::ReadsBack {
                return Ok(Some(self.quoting(bit)));
            }
        }
        Ok(None)
    }

    fn quoting(self, fields: u64) -> Self {
        Self { forced: self.forced | fields, ..self }
    }

    /// A line of more than `EXACT_LEN` bytes is undecided, unless its start decides.
    fn read_back(&self, capture: &Capture) -> Result<Verdict, fmt::Error> {
        let mut buffer = Buffer::<EXACT_LEN>::new();
        write!(buffer, "{}", Replay(self, capture))?;
        let (text, start) = self.grammar.names.trim(buffer.as_str());
        let form = self.form();
        if buffer.is_cut && !self.start_decides(text) {
            let is_taken =
                self.grammar.starts_with_a_stronger_name(form, &buffer.as_str()[start..]);
            return Ok(if is_taken { Verdict::OtherVariant } else { Verdict::TooLongToTell });
        }
        if let Style::Template { .. } = form.style {
            let mut slots = [None; MOST_TEMPLATE_FIELDS];
            // A failure shows as an empty slot.
            let _ = template::split(form, text, start, &self.grammar.names, &mut slots);
            for (field, slot) in slots.into_iter().enumerate().take(form.fields.len()) {
                if !self.is_read_in_full(field, slot, capture) {
                    return Ok(Verdict::Misread(field));
                }
            }
        }
        let words = form.starts_with_name().then(|| self.grammar.names.printed[self.variant].len());
        Ok(match self.grammar.select(text, start, &mut []) {
            Ok(selection) if selection.variant != self.variant => Verdict::OtherVariant,
            Ok(selection) if selection.words == words => Verdict::ReadsBack,
            _ => Verdict::OtherVariant,
        })
    }

    /// Whether the start of a long line settles its variant: so it does where only names compete
    /// and it is longer than any of them.
    fn start_decides(&self, start: &str) -> bool {
        let letters = start
            .chars()
            .filter(|&character| !is_joiner(character) && !is_space(character))
            .count();
        // One character folds to three at most.
        self.grammar.templates.is_empty()
            && self.grammar.names.entries().all(|entry| entry.name.len() * 3 < letters)
    }

    fn is_read_in_full(&self, index: usize, slot: Option<Token<'_>>, capture: &Capture) -> bool {
        let field = &self.form().fields[index];
        let values = self.values[index];
        match slot {
            _ if values.count() == 0 => slot.is_none_or(|token| token.is_dash()),
            None => false,
            Some(token) if token.quoting != Quoting::Bare || field.count == Count::Many => true,
            Some(token) => self
                .first_value(index, capture)
                .is_some_and(|value| value.start.len() == token.text.len()),
        }
    }
}
