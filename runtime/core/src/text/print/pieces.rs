//! Looking at what a value prints, without holding its text.

use core::fmt::{self, Display, Write};

/// Prints `text` to a closure.
pub(super) fn for_each_piece(
    text: &dyn Display,
    visit: &mut dyn FnMut(&str) -> fmt::Result,
) -> fmt::Result {
    struct Visitor<'a>(&'a mut dyn FnMut(&str) -> fmt::Result);

    impl Write for Visitor<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            (self.0)(piece)
        }
    }

    write!(Visitor(visit), "{text}")
}

pub(super) fn count_chars(
    text: &dyn Display,
    is_counted: impl Fn(char) -> bool,
) -> Result<usize, fmt::Error> {
    let mut count = 0;
    for_each_piece(text, &mut |piece| {
        count += piece.chars().filter(|&character| is_counted(character)).count();
        Ok(())
    })?;
    Ok(count)
}
