//! Writing a variant with fields.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::chars::is_space;
use super::clean::may_start_inside_a_value;
use super::grammar::{Align, Count, Field, Form, Grammar, Style};
use super::pad::{count_chars, has_options, pad, surround};
use super::quote::Escaping;
use super::recording::{Recorded, Recording};
use super::scan::Scan;
use super::values::Values;

impl Grammar {
    /// `values` has an entry for each field of the variant's form. Inlined: for a variant of
    /// numbers, all that is left is a `write_str` or a `fmt` for each piece. In a debug build
    /// the copies would only add to the stack that each level of nesting takes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print(
        &'static self,
        variant: usize,
        values: &[&dyn Values],
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let (line, form) = (
            Line { grammar: self, variant, values, forced: 0, is_padded: true },
            self.form(variant),
        );
        let mut is_direct = !form.is_contested && !has_options(f);
        for (field, &values) in form.fields.iter().zip(values) {
            is_direct = is_direct && stands_as_it_is(form, field, values)?;
        }
        if !is_direct {
            return line.print(f);
        }
        let mut literal = match form.style {
            Style::Template { lead, .. } => lead,
            _ => self.names.printed[variant],
        };
        for (field, values) in form.fields.iter().zip(values) {
            write_unless_empty(literal, f)?;
            if form.starts_with_name() {
                f.write_str(field.prefix)?;
            }
            values.write(0, f)?;
            literal = field.tail;
        }
        write_unless_empty(literal, f)
    }
}

/// Whether the field surely prints as one value with no quotes and no padding.
#[inline(always)]
fn stands_as_it_is(form: &Form, field: &Field, values: &dyn Values) -> Result<bool, fmt::Error> {
    Ok(match (values.count() == 1 && field.width == 0, values.is_plain()) {
        (false, _) => false,
        (true, true) => !may_start_inside_a_value(field.tail),
        (true, false) => {
            form.starts_with_name()
                && values.is_flat()
                && !Scan::of(&Value { values, item: 0 }, field)?.breaks_a_word(field)
        }
    })
}

#[inline(always)]
fn write_unless_empty(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { f.write_str(text) }
}

/// A variant's text. Its `Display` expects a formatter without options.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub grammar: &'static Grammar,
    pub variant: usize,
    pub values: &'a [&'a dyn Values],
    /// A bit for each field that is quoted because of what stands around it.
    pub forced: u64,
    pub is_padded: bool,
}

/// Takes the index of a field, and of a value in it.
type WriteValue<'a> = &'a mut dyn FnMut(usize, usize, &mut Formatter<'_>) -> fmt::Result;

impl Line<'_> {
    #[inline]
    pub fn form(&self) -> &'static Form {
        self.grammar.form(self.variant)
    }

    /// Fields past the last bit share it.
    #[inline]
    pub fn bit(field: usize) -> u64 {
        1 << field.min(63)
    }

    pub fn print(self, f: &mut Formatter<'_>) -> fmt::Result {
        if has_options(f) { pad(&self, f) } else { self.fmt(f) }
    }

    /// Records the values in their order, as far as there is room.
    fn record(&self, recording: &mut Recording, f: &mut Formatter<'_>) -> fmt::Result {
        for (field, &values) in self.form().fields.iter().zip(self.values) {
            for item in 0..values.count() {
                recording.record(&Value { values, item }, field, Some(f))?;
            }
        }
        Ok(())
    }

    /// Writes what stands around the values, and has `write_value` write those.
    pub fn lay_out(&self, f: &mut Formatter<'_>, write_value: WriteValue<'_>) -> fmt::Result {
        let form = self.form();
        match form.style {
            Style::Template { lead, .. } => self.write_template(lead, f, write_value),
            Style::Other => self.write_template("", f, write_value),
            Style::Tuple | Style::Keyed => {
                f.write_str(self.grammar.names.printed[self.variant])?;
                for (index, field) in form.fields.iter().enumerate() {
                    self.write_words(index, field.prefix, f, write_value)?;
                }
                Ok(())
            }
        }
    }

    /// Whether a field without a value prints `-`, and not nothing.
    fn needs_dash(&self, field: usize) -> bool {
        let form = self.form();
        let mut later = form.fields.iter().zip(self.values).skip(field + 1);
        form.fields[field].has_default
            || match form.style {
                Style::Keyed => false,
                Style::Tuple => {
                    later.any(|(field, values)| field.has_default || values.count() > 0)
                }
                Style::Template { .. } | Style::Other => later.next().is_some(),
            }
    }

    fn write_words(
        &self,
        index: usize,
        mut prefix: &str,
        f: &mut Formatter<'_>,
        write_value: WriteValue<'_>,
    ) -> fmt::Result {
        let count = self.values[index].count();
        if count == 0 && self.needs_dash(index) {
            f.write_str(prefix)?;
            return f.write_str("-");
        }
        for item in 0..count {
            f.write_str(prefix)?;
            write_value(index, item, f)?;
            prefix = self.form().fields[index].prefix;
        }
        Ok(())
    }

    fn write_template(
        &self,
        lead: &str,
        f: &mut Formatter<'_>,
        write_value: WriteValue<'_>,
    ) -> fmt::Result {
        let mut literal = lead;
        for (index, (field, &values)) in self.form().fields.iter().zip(self.values).enumerate() {
            if values.count() == 0 && field.tail.is_empty() && !self.needs_dash(index) {
                literal = literal.trim_end_matches(is_space);
            }
            f.write_str(literal)?;
            self.write_words(index, "", f, write_value)?;
            literal = field.tail;
        }
        f.write_str(literal)
    }

    /// Writes `text` with the quotes and the padding that `recorded` calls for. The padding goes
    /// outside the quotes, where reading passes over it.
    pub fn write_value(
        &self,
        index: usize,
        recorded: Recorded<'_>,
        text: &dyn Display,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let (field, values) = (&self.form().fields[index], self.values[index]);
        let is_word = self.form().starts_with_name() || field.count == Count::Many;
        let breaks = if is_word { Scan::breaks_a_word } else { Scan::breaks_anywhere };
        let is_quoted = self.forced & Self::bit(index) != 0
            || (!values.is_plain() && breaks(&recorded.scan(field)?, field));
        if is_word || field.width == 0 || !self.is_padded {
            return Quoted { text, is_quoted }.fmt(f);
        }
        let align = match field.align {
            Align::ByType if values.is_number() => Alignment::Right,
            Align::ByType | Align::Left => Alignment::Left,
            Align::Center => Alignment::Center,
            Align::Right => Alignment::Right,
        };
        let chars = count_chars(&Quoted { text: &recorded, is_quoted })? + recorded.aside_chars();
        let spare = usize::from(field.width).saturating_sub(chars);
        surround(spare, ' ', align, f, |f| Quoted { text, is_quoted }.fmt(f))
    }
}

impl Display for Line<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (form, mut line, mut cursor) = (self.form(), *self, 0);
        let mut recording = Recording::new();
        if form.is_contested || !form.starts_with_name() {
            self.record(&mut recording, f)?;
            line = self.with_needed_quotes(&recording)?;
        }
        self.lay_out(f, &mut |index, item, f| {
            let (field, value) = (&form.fields[index], Value { values: self.values[index], item });
            let is_new = recording.is_over_at(cursor);
            if is_new {
                recording.clear();
                cursor = 0;
                recording.record(&value, field, Some(f))?;
            }
            let recorded = recording.take(&mut cursor).unwrap_or_default();
            // It was suspected unseen.
            if is_new
                && item == 0
                && !form.is_contested
                && line.forced != 0
                && !line.is_suspect(index, Some(recorded))?
            {
                line.forced &= !Self::bit(index);
            }
            let text: &dyn Display =
                if recorded.stands_for_the_value() { &recorded } else { &value };
            line.write_value(index, recorded, text, f)
        })
    }
}

struct Value<'a> {
    values: &'a dyn Values,
    item: usize,
}

impl Display for Value<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.values.write(self.item, f)
    }
}

struct Quoted<'a> {
    text: &'a dyn Display,
    is_quoted: bool,
}

impl Display for Quoted<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.is_quoted {
            return self.text.fmt(f);
        }
        f.write_str("\"")?;
        write!(Escaping(&mut *f), "{}", self.text)?;
        f.write_str("\"")
    }
}
