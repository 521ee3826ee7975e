//! What stands around the values in a line. The runtime prints by it, and the derive tries it to
//! find the variants that no quotes could tell apart.

use core::fmt::{self, Write};

use crate::chars::is_space;

/// The runtime rehearses a template's fields in an array of this size.
pub const MOST_TEMPLATE_FIELDS: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// `Move 1 2`
    Tuple,
    /// `Move x=1 y=2`
    Keyed,
    /// `rgb(1, 2, 3)`
    Template,
}

/// A field of the value that is being printed.
pub struct Slot<'a> {
    /// ` key=` or a space. In a template it stands only between the values of a list.
    pub prefix: &'a str,
    /// A template's text between this field and the next.
    pub tail: &'a str,
    pub has_default: bool,
    pub values: usize,
}

/// Takes the index of a field, and of a value in it.
pub type WriteValue<'a, W> = &'a mut dyn FnMut(usize, usize, &mut W) -> fmt::Result;

impl Layout {
    /// `lead` is the variant's name, or a template's text before its first field. A struct
    /// without a template has none, and then no space goes before its first word.
    #[inline]
    pub fn write<'a, W: Write>(
        self,
        lead: &'a str,
        mut slots: impl Iterator<Item = Slot<'a>> + Clone,
        out: &mut W,
        write_value: WriteValue<'_, W>,
    ) -> fmt::Result {
        let mut literal = lead;
        let mut field = 0;
        let mut is_at_start = lead.is_empty();
        while let Some(slot) = slots.next() {
            let has_dash =
                slot.values == 0 && (slot.has_default || self.holds_place(slots.clone()));
            if self == Self::Template && slot.values == 0 && !has_dash && slot.tail.is_empty() {
                literal = literal.trim_end_matches(is_space);
            }
            write_unless_empty(literal, out)?;
            let mut prefix = if self == Self::Template { "" } else { slot.prefix };
            if is_at_start && (has_dash || slot.values > 0) {
                (prefix, is_at_start) = (without_space(prefix), false);
            }
            if has_dash {
                write_unless_empty(prefix, out)?;
                out.write_str("-")?;
            }
            for item in 0..slot.values {
                write_unless_empty(prefix, out)?;
                write_value(field, item, out)?;
                prefix = slot.prefix;
            }
            (literal, field) = (slot.tail, field + 1);
        }
        write_unless_empty(literal, out)
    }

    /// Whether a field without a value prints `-` for the sake of the fields after it.
    fn holds_place<'a>(self, mut later: impl Iterator<Item = Slot<'a>>) -> bool {
        match self {
            Self::Tuple => later.any(|slot| slot.has_default || slot.values > 0),
            Self::Keyed => false,
            Self::Template => later.next().is_some(),
        }
    }
}

/// A field's prefix at the start of a line.
#[inline(always)]
pub fn without_space(prefix: &str) -> &str {
    prefix.strip_prefix(' ').unwrap_or(prefix)
}

#[inline(always)]
pub fn write_unless_empty(text: &str, out: &mut impl Write) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { out.write_str(text) }
}

/// What a number or a `bool` is printed with.
#[inline(always)]
pub const fn is_in_plain_value(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-')
}

/// Whether reading could find the literal inside a number or a name. It lets a space go before
/// punctuation, and takes `K` for the Kelvin sign.
#[inline(always)]
pub fn may_start_inside_a_value(literal: &str) -> bool {
    match literal.as_bytes() {
        [b' ', second, ..] => !second.is_ascii_graphic() || matches!(second, b'.' | b'-'),
        [first, ..] => !first.is_ascii() || is_in_plain_value(*first),
        [] => false,
    }
}
