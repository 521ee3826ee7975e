//! Keeps the law for the format specs `0` and `e`, which print what `FromStr` does not take.

use core::fmt::{self, Arguments, Formatter, Write};

use super::buffer::Buffer;
use super::values::Primitive;

/// Writes a field that has the `0` flag. What is no number pads itself with spaces, which would be
/// read as part of the value, so it goes without. An enum with text trims them, and keeps them.
#[inline]
pub fn zero_padded<T>(
    is_text: bool,
    padded: Arguments<'_>,
    unpadded: Arguments<'_>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let is_number =
        matches!(Primitive::of::<T>(), Some(Primitive::Integer | Primitive::F32 | Primitive::F64));
    let is_harmless = is_number || is_text || count_spaces(padded)? == count_spaces(unpadded)?;
    f.write_fmt(if is_harmless { padded } else { unpadded })
}

fn count_spaces(text: Arguments<'_>) -> Result<usize, fmt::Error> {
    struct Counter(usize);

    impl Write for Counter {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.bytes().filter(|&byte| byte == b' ').count();
            Ok(())
        }
    }

    let mut counter = Counter(0);
    counter.write_fmt(text)?;
    Ok(counter.0)
}

/// Reads a field that has the `0` flag or an exponent. Its type has the first word.
#[inline]
pub fn read_formatted<T, E>(text: &str, parse: impl Fn(&str) -> Result<T, E>) -> Result<T, E> {
    parse(text).or_else(|error| {
        let digits = whole_number(text);
        let plain = digits.as_ref().map(Buffer::as_str).or_else(|| without_padding(text));
        plain.and_then(|plain| parse(plain).ok()).ok_or(error)
    })
}

fn split_sign(text: &str) -> (&str, &str) {
    text.split_at(usize::from(text.starts_with(['+', '-'])))
}

fn without_padding(text: &str) -> Option<&str> {
    let (sign, unsigned) = split_sign(text);
    let plain = match (sign, unsigned.trim_start_matches('0')) {
        ("-", "inf") => "-inf",
        (_, word @ ("inf" | "NaN")) => word,
        _ => text.trim_end_matches(' '),
    };
    (plain.len() < text.len()).then_some(plain)
}

/// `1200` for `1.2e3`. It works on the digits, since a float would round a large integer.
fn whole_number(text: &str) -> Option<Buffer<48>> {
    let (sign, unsigned) = split_sign(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E'])?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if whole.is_empty() || !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit())
    {
        return None;
    }
    let fraction = fraction.trim_end_matches('0');
    let zeros = usize::from(exponent.parse::<u8>().ok()?).checked_sub(fraction.len())?;
    let mut digits = Buffer::new();
    for piece in [sign, "0", whole.trim_start_matches('0'), fraction] {
        digits.push(piece);
    }
    (0..zeros).for_each(|_| digits.push("0"));
    (!digits.is_cut).then_some(digits)
}
