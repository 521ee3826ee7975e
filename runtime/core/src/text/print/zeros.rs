//! The `0` flag of a format spec.

use core::fmt::{self, Arguments, Formatter};

use super::count::count_spaces;

/// Writes a field that has the `0` flag. What is no number pads itself with spaces, which would be
/// read as part of the value, so it goes without. An enum with text trims them, and keeps them.
#[inline]
pub fn zero_padded(
    is_number_or_text: bool,
    padded: Arguments<'_>,
    unpadded: Arguments<'_>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let is_harmless = is_number_or_text || count_spaces(&padded)? == count_spaces(&unpadded)?;
    f.write_fmt(if is_harmless { padded } else { unpadded })
}
