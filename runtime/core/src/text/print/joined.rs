//! A list with a `separator`, as one value.

use core::fmt::{self, Display, Formatter};

use enumaton_format::chars::{is_quote, is_space};

use super::pieces::for_each_piece;
use super::quoted::Quoted;
use super::values::{Hints, Value, Values};
use crate::text::buffer::Buffer;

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
        write_item(&Value { values, item }, separator, f)?;
    }
    Ok(())
}

fn write_item(item: &dyn Display, separator: &str, f: &mut Formatter<'_>) -> fmt::Result {
    // Spares printing a short item twice, which nesting would multiply.
    let mut copy = Buffer::<512>::new();
    let mut last = None;
    let mut is_unclear = false;
    for_each_piece(item, |piece| {
        copy.push(piece);
        for character in piece.chars() {
            let starts_badly = last.is_none() && (is_quote(character) || is_space(character));
            // Its first character is enough, since the real separator could supply the rest.
            is_unclear |= starts_badly || separator.starts_with(character);
            last = Some(character);
        }
        Ok(())
    })?;
    let text: &dyn Display = if copy.is_cut { item } else { &copy.as_str() };
    Quoted { text, is_quoted: is_unclear || last.is_none_or(is_space) }.fmt(f)
}
