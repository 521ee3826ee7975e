//! Writing a variant with fields.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::chars::is_space;
use super::clean::may_start_inside_a_value;
use super::grammar::{Align, Count, Field, Form, Grammar, Style};
use super::pad::{count_chars, has_options, pad, surround};
use super::quote::Escaping;
use super::scan::Scan;
use super::values::Values;

impl Grammar {
    /// `values` has an entry for each field of the variant's form. Always inlined: for a variant of
    /// numbers, all that is left is a `write_str` or a `fmt` for each piece.
    #[inline(always)]
    pub fn print(
        &'static self,
        variant: usize,
        values: &[&dyn Values],
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let (line, form) = (Line { grammar: self, variant, values, forced: 0 }, self.form(variant));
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
            form.starts_with_name() && !Scan::of_first(values, field)?.breaks_a_word(field)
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
}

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
        let line = self.with_needed_quotes()?;
        if has_options(f) { pad(&line, f) } else { line.fmt(f) }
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

    fn write_words(&self, index: usize, mut prefix: &str, f: &mut Formatter<'_>) -> fmt::Result {
        let (field, values) = (&self.form().fields[index], self.values[index]);
        let count = values.count();
        if count == 0 && self.needs_dash(index) {
            f.write_str(prefix)?;
            return f.write_str("-");
        }
        for item in 0..count {
            let value = Value { values, item, is_quoted: false };
            let is_quoted = self.forced & Self::bit(index) != 0
                || (!values.is_plain() && Scan::of(&value, field)?.breaks_a_word(field));
            f.write_str(prefix)?;
            Value { is_quoted, ..value }.fmt(f)?;
            prefix = field.prefix;
        }
        Ok(())
    }

    fn write_template(&self, lead: &str, f: &mut Formatter<'_>) -> fmt::Result {
        let mut literal = lead;
        for (index, (field, &values)) in self.form().fields.iter().zip(self.values).enumerate() {
            let is_absent = values.count() == 0;
            if is_absent && field.tail.is_empty() && !self.needs_dash(index) {
                literal = literal.trim_end_matches(is_space);
            }
            f.write_str(literal)?;
            if is_absent || field.count == Count::Many {
                self.write_words(index, "", f)?;
            } else {
                let value = Value { values, item: 0, is_quoted: false };
                let is_quoted = self.forced & Self::bit(index) != 0
                    || (!values.is_plain() && Scan::of(&value, field)?.breaks_anywhere(field));
                Value { is_quoted, ..value }.write_padded(field, f)?;
            }
            literal = field.tail;
        }
        f.write_str(literal)
    }
}

impl Display for Line<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let form = self.form();
        match form.style {
            Style::Template { lead, .. } => self.write_template(lead, f),
            Style::Other => self.write_template("", f),
            Style::Tuple | Style::Keyed => {
                f.write_str(self.grammar.names.printed[self.variant])?;
                let mut fields = form.fields.iter().enumerate();
                fields.try_for_each(|(index, field)| self.write_words(index, field.prefix, f))
            }
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    pub values: &'a dyn Values,
    pub item: usize,
    pub is_quoted: bool,
}

impl Value<'_> {
    /// The padding goes outside the quotes, where reading passes over it.
    fn write_padded(&self, field: &Field, f: &mut Formatter<'_>) -> fmt::Result {
        if field.width == 0 {
            return self.fmt(f);
        }
        let align = match field.align {
            Align::ByType if self.values.is_number() => Alignment::Right,
            Align::ByType | Align::Left => Alignment::Left,
            Align::Center => Alignment::Center,
            Align::Right => Alignment::Right,
        };
        let spare = usize::from(field.width).saturating_sub(count_chars(self)?);
        surround(spare, ' ', align, f, |f| self.fmt(f))
    }
}

impl Display for Value<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.is_quoted {
            return self.values.write(self.item, f);
        }
        f.write_str("\"")?;
        write!(Escaping(&mut *f), "{}", Self { is_quoted: false, ..*self })?;
        f.write_str("\"")
    }
}
