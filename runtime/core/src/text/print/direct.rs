//! Where printing starts, and the fast way for values that need no quotes and no padding.

use core::fmt::{self, Display, Formatter};

use enumaton_format::layout::{may_start_inside_a_value, without_space, write_unless_empty};

use super::contents::Contents;
use super::line::Line;
use super::pad::{has_options, pad_flat};
use super::values::{Value, Values};
use crate::text::grammar::{Field, Form, Grammar};
use crate::text::target::OPTIMISES_FOR_SIZE;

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
        let line = Line { grammar: self, variant, values, forced: 0, is_padded: true };
        let form = self.form(variant);
        let mut is_direct = !form.is_ambiguous && !has_options(f);
        for (field, &values) in form.fields.iter().zip(values) {
            is_direct = is_direct && stands_as_it_is(form, field, values)?;
        }
        if !is_direct {
            return line.print(f);
        }
        self.direct(variant, values).write(f)
    }

    /// With `is_plain`, the derive and rustc have shown that no value can need quotes. It is a
    /// constant, so a program that prints only such variants links neither `general` nor the reader.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print_plain_if(
        &'static self,
        is_plain: bool,
        variant: usize,
        values: &[&dyn Values],
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        if !is_plain {
            self.print(variant, values, f)
        } else if OPTIMISES_FOR_SIZE || has_options(f) {
            self.direct(variant, values).print(f)
        } else {
            self.direct(variant, values).write(f)
        }
    }

    #[inline(always)]
    fn direct<'a>(&'static self, variant: usize, values: &'a [&'a dyn Values]) -> Direct<'a> {
        Direct { form: self.form(variant), lead: self.lead(variant), values }
    }
}

/// A line in which each field has one value, which stands as it is.
struct Direct<'a> {
    form: &'static Form,
    lead: &'static str,
    values: &'a [&'a dyn Values],
}

impl Direct<'_> {
    #[inline(never)]
    fn print(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if has_options(f) { pad_flat(self, f) } else { self.fmt(f) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let form = self.form;
        let mut literal = self.lead;
        for (index, (field, values)) in form.fields.iter().zip(self.values).enumerate() {
            write_unless_empty(literal, f)?;
            if form.starts_with_name() && form.is_struct && index == 0 {
                write_unless_empty(without_space(field.prefix), f)?;
            } else if form.starts_with_name() {
                f.write_str(field.prefix)?;
            }
            values.write(0, f)?;
            literal = field.tail;
        }
        write_unless_empty(literal, f)
    }
}

impl Display for Direct<'_> {
    #[inline(never)]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f)
    }
}

/// Whether the field surely prints as one value with no quotes and no padding.
#[inline(always)]
fn stands_as_it_is(form: &Form, field: &Field, values: &dyn Values) -> Result<bool, fmt::Error> {
    Ok(match (values.count() == 1 && field.width == 0, values.hints().is_plain) {
        (false, _) => false,
        (true, true) => !may_start_inside_a_value(field.tail),
        (true, false) => {
            form.starts_with_name()
                && values.hints().is_flat
                && !Contents::of(&Value { values, item: 0 })?.breaks_a_word(field)
        }
    })
}
