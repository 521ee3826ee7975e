//! Where printing starts, and the fast way for values that need no quotes and no padding.

use core::fmt::{self, Formatter};

use enumaton_format::layout::{without_space, write_unless_empty};

use super::line::Line;
use super::pad::has_options;
use super::scan::Scan;
use super::values::{Value, Values};
use crate::text::grammar::{Field, Form, Grammar, Style};
use crate::text::read::clean::may_start_inside_a_value;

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
            _ => self.printed_name(variant),
        };
        for (index, (field, values)) in form.fields.iter().zip(values).enumerate() {
            write_unless_empty(literal, f)?;
            if form.starts_with_name() && self.is_struct() && index == 0 {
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
