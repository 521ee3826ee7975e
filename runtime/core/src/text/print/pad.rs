//! Width, fill, alignment and precision for text that is never held in one piece.

use core::fmt::{self, Alignment, Arguments, Display, Formatter, Write};

use super::capture::{Capture, EXACT_LEN};
use super::contents::Contents;
use super::pieces::{count, for_each_piece};

/// Whether the formatter has options, which must reach the whole text and none of its fields.
#[inline]
pub(super) fn has_options(f: &Formatter<'_>) -> bool {
    f.width().is_some() || f.precision().is_some() || f.sign_plus() || f.alternate()
}

/// Does for `text` what `Formatter::pad` does for a string.
#[inline(never)]
pub(super) fn pad(text: &dyn Display, f: &mut Formatter<'_>) -> fmt::Result {
    let mut capture = Capture::new();
    // What a precision cuts off must not be handed on.
    capture.push(text, Contents::default(), f.precision().is_none().then_some(f))?;
    let captured = capture.take(&mut 0).unwrap_or_default();
    let most = f.precision().unwrap_or(usize::MAX);
    let is_cut_early =
        captured.start.char_indices().nth(most).is_some_and(|(at, _)| at <= EXACT_LEN);
    let text = if captured.stands_for_the_value() || is_cut_early { &captured } else { text };
    pad_counted(text, captured.count_chars()?, f)
}

/// The same for text that nests nothing, and so costs little to print twice.
pub(super) fn pad_flat(text: &dyn Display, f: &mut Formatter<'_>) -> fmt::Result {
    pad_counted(text, take_chars(usize::MAX, text, None)?, f)
}

fn pad_counted(text: &dyn Display, chars: usize, f: &mut Formatter<'_>) -> fmt::Result {
    let most = f.precision().unwrap_or(usize::MAX);
    let spare = f.width().unwrap_or(0).saturating_sub(chars.min(most));
    let fill = f.fill();
    let align = f.align().unwrap_or(Alignment::Left);
    surround(spare, fill, align, f, |f| take_chars(most, text, Some(f)).map(drop))
}

/// Counts the first characters, and writes them to any `out`. One loop for both saves flash.
fn take_chars(
    most: usize,
    text: &dyn Display,
    mut out: Option<&mut Formatter<'_>>,
) -> Result<usize, fmt::Error> {
    let mut taken = 0;
    for_each_piece(text, |piece| {
        let mut rest = piece.chars();
        while taken < most && rest.next().is_some() {
            taken += 1;
        }
        match (&mut out, piece.get(..piece.len() - rest.as_str().len())) {
            // An empty string may be a marker, and a summary cannot be cut as its value would be.
            (Some(out), Some(kept)) if !piece.is_empty() => out.write_str(kept),
            _ => Ok(()),
        }
    })?;
    Ok(taken)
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

/// Writes a field that has the `0` flag. What is no number pads itself with spaces, which would be
/// read as part of the value, so it goes without. An enum with text trims them, and keeps them.
#[inline]
pub fn zero_padded(
    is_number_or_text: bool,
    padded: Arguments<'_>,
    unpadded: Arguments<'_>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let spaces = |text| count(text, |piece| piece.bytes().filter(|&byte| byte == b' ').count());
    let is_harmless = is_number_or_text || spaces(&padded)? == spaces(&unpadded)?;
    f.write_fmt(if is_harmless { padded } else { unpadded })
}
