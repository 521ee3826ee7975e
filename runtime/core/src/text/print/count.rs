//! Measuring text by printing it to nowhere.

use core::fmt::{self, Display, Write};

pub(super) fn count_chars(text: &dyn Display) -> Result<usize, fmt::Error> {
    count(text, |piece| piece.chars().count())
}

pub(super) fn count_spaces(text: &dyn Display) -> Result<usize, fmt::Error> {
    count(text, |piece| piece.bytes().filter(|&byte| byte == b' ').count())
}

fn count(text: &dyn Display, measure: impl Fn(&str) -> usize) -> Result<usize, fmt::Error> {
    let mut counter = Counter { measure, total: 0 };
    write!(counter, "{text}")?;
    Ok(counter.total)
}

struct Counter<Measure> {
    measure: Measure,
    total: usize,
}

impl<Measure: Fn(&str) -> usize> Write for Counter<Measure> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.total += (self.measure)(text);
        Ok(())
    }
}
