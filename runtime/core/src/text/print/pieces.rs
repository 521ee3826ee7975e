//! Looking at what a value prints, without holding its text.

use core::fmt::{self, Display, Write};

/// Prints `text` to a closure.
pub(super) fn for_each_piece(
    text: &dyn Display,
    visit: impl FnMut(&str) -> fmt::Result,
) -> fmt::Result {
    struct Visitor<Visit>(Visit);

    impl<Visit: FnMut(&str) -> fmt::Result> Write for Visitor<Visit> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            (self.0)(piece)
        }
    }

    write!(Visitor(visit), "{text}")
}

pub(super) fn count(text: &dyn Display, measure: fn(&str) -> usize) -> Result<usize, fmt::Error> {
    let mut total = 0;
    for_each_piece(text, |piece| {
        total += measure(piece);
        Ok(())
    })?;
    Ok(total)
}

pub(super) fn count_chars(text: &dyn Display) -> Result<usize, fmt::Error> {
    count(text, |piece| piece.chars().count())
}
