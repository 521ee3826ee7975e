//! A `Duration` as text: `0s`, `250ms`, `1.5s`, `1m30s`, `2h`.

use core::fmt::{self, Write};
use core::time::Duration;

use enumaton_format::chars::is_space;

use super::buffer::Buffer;

const MICROSECOND: u64 = 1_000;
const MILLISECOND: u64 = 1_000 * MICROSECOND;
const SECOND: u64 = 1_000 * MILLISECOND;
const MINUTE: u64 = 60 * SECOND;
const HOUR: u64 = 60 * MINUTE;
const DAY: u64 = 24 * HOUR;

/// In nanoseconds.
fn unit(name: &str) -> Option<u64> {
    let mut buffer = [0; "milliseconds".len()];
    let lower = buffer.get_mut(..name.len())?;
    lower.copy_from_slice(name.as_bytes());
    lower.make_ascii_lowercase();
    Some(match &*lower {
        b"ns" => 1,
        // The micro sign, and the Greek letter that looks the same.
        b"us" | b"\xc2\xb5s" | b"\xce\xbcs" => MICROSECOND,
        b"ms" => MILLISECOND,
        b"s" => SECOND,
        b"m" => MINUTE,
        b"h" => HOUR,
        b"d" => DAY,
        b"w" => 7 * DAY,
        word => {
            let singular = word.strip_suffix(b"s").unwrap_or(word);
            WORDS.iter().find(|(known, _)| known.as_bytes() == singular)?.1
        }
    })
}

const WORDS: [(&str, u64); 18] = [
    ("sec", SECOND),
    ("second", SECOND),
    ("min", MINUTE),
    ("minute", MINUTE),
    ("hr", HOUR),
    ("hour", HOUR),
    ("day", DAY),
    ("wk", 7 * DAY),
    ("week", 7 * DAY),
    ("msec", MILLISECOND),
    ("milli", MILLISECOND),
    ("millisecond", MILLISECOND),
    ("usec", MICROSECOND),
    ("micro", MICROSECOND),
    ("microsecond", MICROSECOND),
    ("nsec", 1),
    ("nano", 1),
    ("nanosecond", 1),
];

pub(crate) fn print(duration: Duration, f: &mut dyn Write) -> fmt::Result {
    let seconds = duration.as_secs();
    let nanos = u64::from(duration.subsec_nanos());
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
fn print_part(amount: u64, scale: u64, unit: &str, f: &mut dyn Write) -> fmt::Result {
    let whole = amount / scale;
    let mut fraction = amount % scale;
    let mut digits = scale.ilog10();
    if amount == 0 {
        return Ok(());
    }
    if fraction == 0 {
        return write!(f, "{whole}{unit}");
    }
    while fraction.is_multiple_of(10) {
        (fraction, digits) = (fraction / 10, digits - 1);
    }
    write!(f, "{whole}.{fraction:0width$}{unit}", width = digits as usize)
}

pub(crate) fn read(text: &str) -> Result<Duration, &'static str> {
    let text = text.trim_matches(is_space);
    let Some(period) = text.strip_prefix(['P', 'p']) else {
        // Elsewhere `M` is a month.
        return if text == "0" {
            Ok(Duration::ZERO)
        } else {
            add(Duration::ZERO, text, |name, _| name != "M")
        };
    };
    // In ISO 8601 it is a month before the `T`, and a minute after.
    let days = |date| add(Duration::ZERO, date, |_, unit| unit >= DAY);
    match period.split_once(['T', 't']) {
        Some((date, time)) => {
            let days = if date.is_empty() { Duration::ZERO } else { days(date)? };
            add(days, time, |_, unit| unit < DAY)
        }
        None => days(period),
    }
}

/// Adds each number in `rest`, of which there has to be one.
fn add(
    mut total: Duration,
    mut rest: &str,
    admits: fn(&str, u64) -> bool,
) -> Result<Duration, &'static str> {
    loop {
        if rest.starts_with(['-', '\u{2212}']) {
            return Err("a duration cannot be negative");
        }
        let (whole, fraction, name) =
            take_part(&mut rest).ok_or("expected a duration such as 1m30s")?;
        if name.is_empty() {
            return Err("missing unit; add ns, us, ms, s, m, h or d");
        }
        let unit = unit(name)
            .filter(|&unit| admits(name, unit))
            .ok_or("unknown unit; use ns, us, ms, s, m, h or d")?;
        let fraction = Duration::from_nanos(fraction_of(unit, fraction)?);
        total = multiple_of(unit, whole)
            .and_then(|whole| total.checked_add(whole)?.checked_add(fraction))
            .ok_or("duration too long to fit in `Duration`")?;
        if rest.is_empty() {
            return Ok(total);
        }
        if rest.starts_with('.') {
            return Err("a `.` follows a unit; remove it");
        }
        if !rest.starts_with(|character: char| character.is_ascii_digit()) {
            rest = after_separator(rest);
        }
    }
}

/// If `rest` starts as more of the duration `text` would, with a smaller unit, what follows that.
pub(crate) fn continued<'t>(text: &str, rest: &'t str) -> Option<&'t str> {
    let mut rest = after_separator(rest);
    let (.., name) = take_part(&mut rest)?;
    let last = unit(&text[text.trim_end_matches(char::is_alphabetic).len()..])?;
    (unit(name)? < last).then_some(rest.trim_start_matches(is_space))
}

pub(crate) fn starts_with_unit(text: &str) -> bool {
    unit(take(&mut text.trim_start_matches(is_space), char::is_alphabetic)).is_some()
}

/// Whether the text is a duration that prints in another way.
pub(crate) fn is_noncanonical(text: &str) -> bool {
    let mut printed = Buffer::<32>::new();
    read(text)
        .is_ok_and(|duration| print(duration, &mut printed).is_ok() && printed.as_str() != text)
}

/// The digits before and after the point, and the name of the unit.
fn take_part<'t>(rest: &mut &'t str) -> Option<(&'t str, &'t str, &'t str)> {
    let is_digit = |character: char| character.is_ascii_digit();
    let whole = take(rest, is_digit);
    *rest = rest.strip_prefix('.').unwrap_or(rest);
    let fraction = take(rest, is_digit);
    take(rest, is_space);
    (whole.len() + fraction.len() > 0).then(|| (whole, fraction, take(rest, char::is_alphabetic)))
}

/// Passes over what may stand between two parts.
fn after_separator(mut rest: &str) -> &str {
    for word in [",", "and"] {
        take(&mut rest, is_space);
        let split = rest.split_at_checked(word.len());
        rest = split
            .filter(|(start, _)| start.eq_ignore_ascii_case(word))
            .map_or(rest, |(_, after)| after);
    }
    rest.trim_start_matches(is_space)
}

fn take<'t>(rest: &mut &'t str, is_wanted: impl Fn(char) -> bool) -> &'t str {
    let (taken, after) = rest.split_at(rest.len() - rest.trim_start_matches(is_wanted).len());
    *rest = after;
    taken
}

fn multiple_of(unit: u64, digits: &str) -> Option<Duration> {
    let count: u128 = if digits.is_empty() { 0 } else { digits.parse().ok()? };
    let nanos = count.checked_mul(unit.into())?;
    let second = u128::from(SECOND);
    Some(Duration::new((nanos / second).try_into().ok()?, (nanos % second) as u32))
}

/// Long multiplication from the last digit, which is exact however many there are.
fn fraction_of(unit: u64, digits: &str) -> Result<u64, &'static str> {
    digits.bytes().rev().try_fold(0, |carry, digit| {
        let tenths = u64::from(digit - b'0') * unit + carry;
        if tenths.is_multiple_of(10) {
            Ok(tenths / 10)
        } else {
            Err("not a whole number of nanoseconds")
        }
    })
}
