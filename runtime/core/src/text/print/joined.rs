//! A list with a `separator`, as one value.

use core::fmt::{self, Formatter, Write};

use enumaton_format::chars::{is_quote, is_space};

use super::values::{Hints, Value, Values};
use crate::text::buffer::Buffer;
use crate::text::grammar::quote::Escaping;

/// The items, and what stands between them.
#[derive(Debug)]
pub struct Joined<Items>(pub Items, pub &'static str);

impl<Items: Values> Values for Joined<Items> {
    fn count(&self) -> usize {
        1
    }

    fn write(&self, _: usize, f: &mut Formatter<'_>) -> fmt::Result {
        write_list(&self.0, self.1, f)
    }

    fn hints(&self) -> Hints {
        Hints { is_flat: self.0.hints().is_flat, ..Hints::default() }
    }
}

fn write_list(values: &dyn Values, separator: &str, f: &mut Formatter<'_>) -> fmt::Result {
    for item in 0..values.count() {
        if item > 0 {
            f.write_str(separator)?;
        }
        let value = Value { values, item };
        let mut scan = Scan { separator, copy: Buffer::new(), last: None, is_unclear: false };
        write!(scan, "{value}")?;
        let write = |out: &mut dyn Write| match scan.copy.is_cut {
            true => write!(out, "{value}"),
            false => out.write_str(scan.copy.as_str()),
        };
        if scan.is_unclear || scan.last.is_none_or(is_space) {
            f.write_char('"')?;
            write(&mut Escaping(&mut *f))?;
            f.write_char('"')?;
        } else {
            write(f)?;
        }
    }
    Ok(())
}

/// Finds out whether an item needs quotes.
struct Scan<'a> {
    separator: &'a str,
    /// Spares printing a short item twice, which nesting would multiply.
    copy: Buffer<512>,
    last: Option<char>,
    is_unclear: bool,
}

impl Write for Scan<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.copy.push(text);
        for character in text.chars() {
            let starts_badly = self.last.is_none() && (is_quote(character) || is_space(character));
            // Its first character is enough, since the real separator could supply the rest.
            self.is_unclear |= starts_badly || self.separator.starts_with(character);
            self.last = Some(character);
        }
        Ok(())
    }
}
