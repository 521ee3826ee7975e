//! Values printed to the stack, so that quotes and padding are decided without printing them again.
//! A nested value that was printed twice at each level would take exponential time.
//!
//! Of a value that does not fit, a summary is kept: its start, its last character, and a tally of
//! the characters that quoting would escape. The others are only scanned and counted. If the line
//! is itself being captured, it hands those on through `omitted` and prints the summary in the
//! value's place, which leads to the same decisions as the value would. So only a line that is
//! really being printed asks for a value a second time.
//!
//! ```text
//! value    <the first 519 bytes>ab"cd"ef!
//! summary  <the first 519 bytes>""!
//! omitted  ab, cd, ef
//! ```

use core::fmt::{self, Display, Formatter, Write};

use enumaton_format::chars::is_unprintable;

use super::contents::Contents;
use super::omitted::{Marker, accepts_omitted, write_omitted};
use super::pieces::count_chars;
use crate::text::grammar::quote::needs_escape;

/// A summary starts with at least this many bytes of the value's own text.
pub(super) const EXACT_LEN: usize = 512;
/// With room for a separator, and for a character that is cut in two.
const CAPACITY: usize = EXACT_LEN + 8;
/// Stands before each value, and is never part of UTF-8.
const SEPARATOR: u8 = 0xff;

pub(super) struct Capture {
    bytes: [u8; CAPACITY],
    len: usize,
    /// Only the last value can have one.
    overflow: Option<Overflow>,
}

#[derive(Default)]
struct Overflow {
    /// Whether the line's own writer takes the omitted text.
    is_handed_on: bool,
    omitted: Contents,
    omitted_chars: usize,
    /// For each `escape_class`, one of its characters and how many there are.
    escaped: [(char, u32); 8],
    last: Option<char>,
}

impl Capture {
    #[inline]
    pub const fn new() -> Self {
        Self { bytes: [0; CAPACITY], len: 0, overflow: None }
    }

    pub fn clear(&mut self) {
        (self.len, self.overflow) = (0, None);
    }

    /// A value needs room for its separator and its first character.
    fn is_full(&self) -> bool {
        CAPACITY - self.len <= size_of::<char>() || self.overflow.is_some()
    }

    /// Adds a value, unless full. `out` is where all of it is going to be printed.
    pub fn push(
        &mut self,
        value: &dyn Display,
        empty_contents: Contents,
        out: Option<&mut Formatter<'_>>,
    ) -> fmt::Result {
        if self.is_full() {
            return Ok(());
        }
        self.bytes[self.len] = SEPARATOR;
        self.len += 1;
        let start = self.len;
        let mut writer = CaptureWriter {
            capture: self,
            empty_contents,
            out,
            accepts_omitted: true,
            is_in_omitted: false,
        };
        write!(writer, "{value}")?;
        if writer.capture.overflow.is_some() && writer.capture.len <= EXACT_LEN + 1 {
            // Some writer of the user's has shortened a summary, so it has to get the real text.
            (writer.capture.len, writer.capture.overflow) = (start, None);
            (writer.accepts_omitted, writer.is_in_omitted) = (false, false);
            write!(writer, "{value}")?;
        }
        Ok(())
    }

    /// The value at `cursor`, which starts at 0 and moves on to the next.
    pub fn take(&self, cursor: &mut usize) -> Option<Captured<'_>> {
        let rest = self.bytes[..self.len].get(*cursor + 1..)?;
        let start = rest.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        *cursor += 1 + start.len();
        Some(Captured { start, overflow: self.overflow.as_ref().filter(|_| *cursor == self.len) })
    }

    pub fn is_over_at(&self, cursor: usize) -> bool {
        cursor == self.len
    }

    pub fn values(&self) -> impl Iterator<Item = Captured<'_>> {
        let mut cursor = 0;
        core::iter::from_fn(move || self.take(&mut cursor))
    }
}

/// A value's text, or its summary.
#[derive(Clone, Copy, Default)]
pub(super) struct Captured<'a> {
    pub start: &'a str,
    overflow: Option<&'a Overflow>,
}

impl Captured<'_> {
    /// Whether printing this does as well as printing the value.
    pub fn stands_for_the_value(&self) -> bool {
        self.overflow.is_none_or(|overflow| overflow.is_handed_on)
    }

    /// How many characters of the value its `Display` leaves out. Quoting changes none of them.
    pub fn omitted_chars(&self) -> usize {
        self.overflow.map_or(0, |overflow| overflow.omitted_chars)
    }

    pub fn count_chars(&self) -> Result<usize, fmt::Error> {
        Ok(count_chars(self)? + self.omitted_chars())
    }

    pub fn contents(&self, empty_contents: Contents) -> Result<Contents, fmt::Error> {
        let mut contents = self.overflow.map_or(empty_contents, |overflow| overflow.omitted);
        self.write_to(&mut contents)?;
        Ok(contents)
    }

    fn write_to(&self, out: &mut dyn Write) -> fmt::Result {
        out.write_str(self.start)?;
        let Some(overflow) = self.overflow else { return Ok(()) };
        for &(character, count) in &overflow.escaped {
            (0..count).try_for_each(|_| out.write_char(character))?;
        }
        overflow.last.map_or(Ok(()), |last| out.write_char(last))
    }
}

impl Display for Captured<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_to(f)
    }
}

struct CaptureWriter<'a, 'o, 'f> {
    capture: &'a mut Capture,
    empty_contents: Contents,
    out: Option<&'o mut Formatter<'f>>,
    accepts_omitted: bool,
    is_in_omitted: bool,
}

impl CaptureWriter<'_, '_, '_> {
    fn overflow(&mut self) -> Result<&mut Overflow, fmt::Error> {
        let is_new = self.capture.overflow.is_none();
        let overflow = self.capture.overflow.get_or_insert_default();
        if is_new {
            overflow.omitted = self.empty_contents;
            overflow.is_handed_on = self.out.as_deref_mut().map_or(Ok(false), accepts_omitted)?;
        }
        Ok(overflow)
    }

    /// Keeps what fits, and returns the rest.
    fn keep<'t>(&mut self, text: &'t str) -> &'t str {
        let Capture { bytes, len, overflow } = self.capture;
        if overflow.as_ref().is_some_and(|overflow| overflow.last.is_some()) {
            return text;
        }
        let mut ends = (0..=text.len().min(CAPACITY - *len)).rev();
        let (kept, rest) = ends.find_map(|end| text.split_at_checked(end)).unwrap_or(("", text));
        bytes[*len..][..kept.len()].copy_from_slice(kept.as_bytes());
        *len += kept.len();
        rest
    }

    /// Takes text that is neither the start of the value nor its last character.
    fn leave_out(&mut self, mut text: &str) -> fmt::Result {
        while !text.is_empty() {
            let (omitted, rest) = text.split_at(text.find(needs_escape).unwrap_or(text.len()));
            let mut rest = rest.chars();
            let overflow = self.overflow()?;
            overflow.omitted.note(omitted);
            overflow.omitted_chars += omitted.chars().count();
            if let Some(character) = rest.next() {
                let tally = &mut overflow.escaped[escape_class(character)];
                *tally = (character, tally.1.saturating_add(1));
            }
            let is_handed_on = overflow.is_handed_on && !omitted.is_empty();
            if let Some(out) = self.out.as_deref_mut().filter(|_| is_handed_on) {
                write_omitted(omitted, out)?;
            }
            text = rest.as_str();
        }
        Ok(())
    }
}

impl Write for CaptureWriter<'_, '_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if let Some(marker) = Marker::of(text).filter(|_| self.accepts_omitted) {
            self.is_in_omitted = marker == Marker::Open;
            return if self.is_in_omitted { Err(fmt::Error) } else { self.overflow().map(drop) };
        }
        if self.is_in_omitted {
            return self.leave_out(text);
        }
        let mut rest = self.keep(text).chars();
        let Some(last) = rest.next_back() else { return Ok(()) };
        if let Some(earlier) = self.overflow()?.last.replace(last) {
            self.leave_out(earlier.encode_utf8(&mut [0; 4]))?;
        }
        self.leave_out(rest.as_str())
    }
}

/// The characters of a class call for the same quotes, and have escapes of the same length.
fn escape_class(character: char) -> usize {
    match character {
        '"' => 0,
        '\\' => 1,
        '\0' | '\t' | '\n' | '\r' => 2,
        ..='\u{f}' => 3,
        ..='\u{ff}' => 4 + usize::from(is_unprintable(character)),
        _ => 6 + usize::from(is_unprintable(character)),
    }
}
