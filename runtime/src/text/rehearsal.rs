//! Finds the values that need quotes because of what stands around them: a template's own
//! literals, or another variant that would take the text. The line is printed to the stack and
//! read back, so that printing cannot disagree with reading.

use core::fmt::{self, Write};

use super::buffer::Buffer;
use super::chars::{is_joiner, is_space};
use super::grammar::{Count, Style};
use super::print::Line;
use super::quote::{Quoting, Token};
use super::scan::Scan;
use super::template;

/// A longer line is not rehearsed: every value in doubt is quoted.
const CAPACITY: usize = 512;
/// The derive refuses a template with more.
const MOST_TEMPLATE_FIELDS: usize = 32;

enum Verdict {
    ReadsBack,
    /// This field's value would end in the wrong place.
    Misread(usize),
    /// Another variant would take the text, or it is too long to tell.
    Doubtful,
}

impl Line<'_> {
    #[inline]
    pub(super) fn with_needed_quotes(self) -> Result<Self, fmt::Error> {
        let form = self.form();
        if form.starts_with_name() && !form.is_contested {
            return Ok(self);
        }
        match self.suspects()? {
            0 => Ok(self),
            suspects => self.quote_among(suspects),
        }
    }

    /// The fields that might need quotes. With all of them quoted the line reads back, since the
    /// derive refuses the variants that quotes cannot tell apart.
    fn suspects(&self) -> Result<u64, fmt::Error> {
        let form = self.form();
        let mut suspects = 0;
        for (index, (field, &values)) in form.fields.iter().zip(self.values).enumerate() {
            let is_suspect = !field.is_debug
                && values.count() > 0
                && (form.is_contested || Scan::of_first(values, field)?.may_end_early());
            suspects |= if is_suspect { Self::bit(index) } else { 0 };
        }
        Ok(suspects)
    }

    fn quote_among(mut self, suspects: u64) -> Result<Self, fmt::Error> {
        loop {
            match self.rehearse()? {
                Verdict::ReadsBack => return Ok(self),
                Verdict::Misread(field) if suspects & !self.forced & Self::bit(field) != 0 => {
                    self.forced |= Self::bit(field);
                }
                _ => break,
            }
        }
        for bit in (0..self.values.len()).map(Self::bit).filter(|bit| suspects & bit != 0) {
            let attempt = Self { forced: self.forced | bit, ..self };
            if let Verdict::ReadsBack = attempt.rehearse()? {
                return Ok(attempt);
            }
        }
        Ok(Self { forced: suspects, ..self })
    }

    #[inline(never)]
    fn rehearse(&self) -> Result<Verdict, fmt::Error> {
        let mut buffer = Buffer::<CAPACITY>::new();
        write!(buffer, "{self}")?;
        let (text, start) = self.grammar.names.trim(buffer.as_str());
        let form = self.form();
        if buffer.is_cut && !self.start_decides(text) {
            return Ok(Verdict::Doubtful);
        }
        if let Style::Template { .. } = form.style {
            let mut slots = [None; MOST_TEMPLATE_FIELDS];
            // A failure shows as an empty slot.
            let _ = template::split(form, text, start, self.grammar.names.strict, &mut slots);
            for (field, slot) in slots.into_iter().enumerate().take(form.fields.len()) {
                if !self.is_read_whole(field, slot)? {
                    return Ok(Verdict::Misread(field));
                }
            }
        }
        let words = form.starts_with_name().then(|| self.grammar.names.printed[self.variant].len());
        Ok(match self.grammar.select(text, start, &mut []) {
            Ok(selection) if selection.variant != self.variant => Verdict::Doubtful,
            Ok(selection) if selection.words == words => Verdict::ReadsBack,
            _ => Verdict::Doubtful,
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

    fn is_read_whole(&self, index: usize, slot: Option<Token<'_>>) -> Result<bool, fmt::Error> {
        let (field, values) = (&self.form().fields[index], self.values[index]);
        Ok(match slot {
            _ if values.count() == 0 => slot.is_none_or(|token| token.is_dash()),
            None => false,
            Some(token) if token.quoting != Quoting::Bare || field.count == Count::Many => true,
            Some(token) => token.text.len() == Scan::of_first(values, field)?.len,
        })
    }
}
