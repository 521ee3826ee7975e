//! Width, fill, alignment and precision for text that is never held in one piece.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::recording::{EXACT_LEN, Recording};
use crate::text::grammar::Field;

/// Whether the formatter has options, which must reach the whole text and none of its fields.
#[inline]
pub(super) fn has_options(f: &Formatter<'_>) -> bool {
    f.width().is_some() || f.precision().is_some() || f.sign_plus() || f.alternate()
}

/// Does for `text` what `Formatter::pad` does for a string.
#[inline(never)]
pub(super) fn pad(text: &dyn Display, f: &mut Formatter<'_>) -> fmt::Result {
    let mut recording = Recording::new();
    // What a precision cuts off must not be handed on.
    recording.record(text, &const { Field::new("") }, f.precision().is_none().then_some(f))?;
    let recorded = recording.take(&mut 0).unwrap_or_default();
    let most = f.precision().unwrap_or(usize::MAX);
    let is_cut_early =
        recorded.start.char_indices().nth(most).is_some_and(|(at, _)| at <= EXACT_LEN);
    let text = if recorded.stands_for_the_value() || is_cut_early { &recorded } else { text };
    pad_counted(text, recorded.count_chars()?, f)
}

/// The same for text that nests nothing, and so costs little to print twice.
pub(super) fn pad_flat(text: &dyn Display, f: &mut Formatter<'_>) -> fmt::Result {
    let mut counter = Limited { out: None, remaining: usize::MAX };
    write!(counter, "{text}")?;
    pad_counted(text, usize::MAX - counter.remaining, f)
}

fn pad_counted(text: &dyn Display, chars: usize, f: &mut Formatter<'_>) -> fmt::Result {
    let most = f.precision().unwrap_or(usize::MAX);
    let spare = f.width().unwrap_or(0).saturating_sub(chars.min(most));
    let (fill, align) = (f.fill(), f.align().unwrap_or(Alignment::Left));
    surround(spare, fill, align, f, |f| write!(Limited { out: Some(f), remaining: most }, "{text}"))
}

pub(super) fn surround(
    spare: usize,
    fill: char,
    align: Alignment,
    f: &mut Formatter<'_>,
    write: impl FnOnce(&mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    let before = match align {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

/// Passes on the first characters, or with no `out` only counts them.
struct Limited<'a, 'f> {
    out: Option<&'a mut Formatter<'f>>,
    remaining: usize,
}

impl Write for Limited<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut rest = text.chars();
        while self.remaining > 0 && rest.next().is_some() {
            self.remaining -= 1;
        }
        match (&mut self.out, text.get(..text.len() - rest.as_str().len())) {
            // An empty string may be a mark, and a summary cannot be cut as its value would be.
            (Some(out), Some(kept)) if !text.is_empty() => out.write_str(kept),
            _ => Ok(()),
        }
    }
}
