//! A `Duration` as text: `0s`, `250ms`, `1.5s`, `1m30s`, `2h`.

use core::fmt::{self, Display, Formatter};
use core::time::Duration;

use enumaton_format::chars::is_space;

const MICROSECOND: u64 = 1_000;
const MILLISECOND: u64 = 1_000 * MICROSECOND;
const SECOND: u64 = 1_000 * MILLISECOND;
const MINUTE: u64 = 60 * SECOND;
const HOUR: u64 = 60 * MINUTE;

/// In nanoseconds. Only lower case reads, since elsewhere `M` is a month.
fn unit(name: &str) -> Option<u64> {
    Some(match name {
        "ns" | "nanosecond" | "nanoseconds" => 1,
        // The micro sign, and the Greek letter that looks the same.
        "us" | "\u{b5}s" | "\u{3bc}s" | "microsecond" | "microseconds" => MICROSECOND,
        "ms" | "millisecond" | "milliseconds" => MILLISECOND,
        "s" | "sec" | "secs" | "second" | "seconds" => SECOND,
        "m" | "min" | "mins" | "minute" | "minutes" => MINUTE,
        "h" | "hr" | "hrs" | "hour" | "hours" => HOUR,
        "d" | "day" | "days" => 24 * HOUR,
        _ => return None,
    })
}

pub(crate) fn print(duration: Duration, f: &mut Formatter<'_>) -> fmt::Result {
    let (seconds, nanos) = (duration.as_secs(), u64::from(duration.subsec_nanos()));
    match (seconds, nanos) {
        (0, 0) => return f.write_str("0s"),
        (0, ..MICROSECOND) => return print_part(nanos, 1, "ns", f),
        (0, ..MILLISECOND) => return print_part(nanos, MICROSECOND, "us", f),
        (0, _) => return print_part(nanos, MILLISECOND, "ms", f),
        _ => {}
    }
    print_part(seconds / 3600, 1, "h", f)?;
    print_part(seconds / 60 % 60, 1, "m", f)?;
    print_part(seconds % 60 * SECOND + nanos, SECOND, "s", f)
}

/// Writes `amount / scale`, where `scale` is a power of ten, and nothing for zero.
fn print_part(amount: u64, scale: u64, unit: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let (whole, mut fraction, mut digits) = (amount / scale, amount % scale, scale.ilog10());
    if amount == 0 {
        return Ok(());
    }
    if fraction == 0 {
        return write!(f, "{whole}{unit}");
    }
    while fraction % 10 == 0 {
        (fraction, digits) = (fraction / 10, digits - 1);
    }
    write!(f, "{whole}.{fraction:0width$}{unit}", width = digits as usize)
}

#[derive(Debug)]
pub enum DurationError {
    Negative,
    MissingNumber,
    MissingUnit,
    UnknownUnit,
    TooFine,
    TooLong,
}

impl Display for DurationError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Negative => "a duration cannot be negative",
            Self::MissingNumber => "expected a duration such as 1m30s",
            Self::MissingUnit => "missing unit; add ns, us, ms, s, m, h or d",
            Self::UnknownUnit => "unknown unit; use ns, us, ms, s, m, h or d",
            Self::TooFine => "not a whole number of nanoseconds",
            Self::TooLong => "duration too long to fit in `Duration`",
        })
    }
}

pub(crate) fn read(text: &str) -> Result<Duration, DurationError> {
    let is_digit = |character: char| character.is_ascii_digit();
    let (mut rest, mut total) = (text.trim_matches(is_space), Duration::ZERO);
    loop {
        if rest.starts_with(['-', '\u{2212}']) {
            return Err(DurationError::Negative);
        }
        let whole = take(&mut rest, is_digit);
        rest = rest.strip_prefix('.').unwrap_or(rest);
        let fraction = take(&mut rest, is_digit);
        if whole.is_empty() && fraction.is_empty() {
            return Err(DurationError::MissingNumber);
        }
        take(&mut rest, is_space);
        let unit = match take(&mut rest, char::is_alphabetic) {
            "" => return Err(DurationError::MissingUnit),
            name => unit(name).ok_or(DurationError::UnknownUnit)?,
        };
        let fraction = Duration::from_nanos(fraction_of(unit, fraction)?);
        total = multiple_of(unit, whole)
            .and_then(|whole| total.checked_add(whole)?.checked_add(fraction))
            .ok_or(DurationError::TooLong)?;
        take(&mut rest, is_space);
        if rest.is_empty() {
            return Ok(total);
        }
    }
}

fn take<'t>(rest: &mut &'t str, is_wanted: impl Fn(char) -> bool) -> &'t str {
    let (taken, after) = rest.split_at(rest.len() - rest.trim_start_matches(is_wanted).len());
    *rest = after;
    taken
}

fn multiple_of(unit: u64, digits: &str) -> Option<Duration> {
    let count: u128 = if digits.is_empty() { 0 } else { digits.parse().ok()? };
    let (nanos, second) = (count.checked_mul(unit.into())?, u128::from(SECOND));
    Some(Duration::new((nanos / second).try_into().ok()?, (nanos % second) as u32))
}

/// Long multiplication from the last digit, which is exact however many there are.
fn fraction_of(unit: u64, digits: &str) -> Result<u64, DurationError> {
    digits.bytes().rev().try_fold(0, |carry, digit| {
        let tenths = u64::from(digit - b'0') * unit + carry;
        if tenths.is_multiple_of(10) { Ok(tenths / 10) } else { Err(DurationError::TooFine) }
    })
}
