//! Reading back the format specs `0` and `e`, which print what `FromStr` does not take.

use crate::text::buffer::Buffer;

/// Reads a field that has the `0` flag or an exponent. The type's own parser is tried first.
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
