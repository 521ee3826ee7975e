//! Arithmetic on a time that can only be compared and added to, and whose addition may round down.

use core::ops::Add;
use core::time::Duration;

/// A longer delay never fires, since adding it to a time might overflow.
pub(super) const CENTURY: Duration = Duration::from_secs(36_525 * 24 * 60 * 60);

/// A step that is later than this comes from no real clock, and ends a repeating timer, which might
/// overflow.
const LONGEST_STRIDE: Duration = CENTURY.saturating_mul(10_000);

/// `time + delay`, or the next tick of a clock on which that is still `time`. The delay is not zero.
#[inline]
pub(super) fn at_least_a_tick_after<Time: Copy + Ord + Add<Duration, Output = Time>>(
    time: Time,
    delay: Duration,
) -> Option<Time> {
    let later = time + delay;
    if later > time { Some(later) } else { Some(time + stride_past(time, delay, time)?) }
}

/// The first time after `now` that is whole periods after `last`. Times cannot be subtracted, so it
/// takes the longest strides that do not pass `now`.
#[cold]
pub(super) fn next_occurrence<Time: Copy + Ord + Add<Duration, Output = Time>>(
    last: Time,
    period: Duration,
    now: Time,
) -> Option<Time> {
    let mut stride = stride_past(last, period, now)?;
    // Added to `last` at once, so that the clock rounds only once.
    let mut missed = Duration::ZERO;
    while stride > period {
        stride /= 2;
        if last + (missed + stride) <= now {
            missed += stride;
        }
    }
    Some(last + (missed + period))
}

/// The period, doubled until it leads from `start` past `end`.
#[cold]
fn stride_past<Time: Copy + Ord + Add<Duration, Output = Time>>(
    start: Time,
    mut stride: Duration,
    end: Time,
) -> Option<Duration> {
    while start + stride <= end {
        if stride > LONGEST_STRIDE {
            return None;
        }
        stride *= 2;
    }
    Some(stride)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_next_occurrence_keeps_the_phase() {
        for (last, period, late) in (0..4_000).map(|n| (n % 7, 1 + n % 11, n / 3)) {
            let expected = last + (late / period + 1) * period;
            let [last, period, now, expected] =
                [last, period, last + late, expected].map(Duration::from_nanos);
            assert_eq!(next_occurrence(last, period, now), Some(expected));
        }
    }

    #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    struct Millis(u128);

    impl Add<Duration> for Millis {
        type Output = Self;

        fn add(self, duration: Duration) -> Self {
            Self(self.0 + duration.as_millis())
        }
    }

    #[test]
    fn a_period_shorter_than_a_tick_leads_to_the_next_tick() {
        for period in [1, 7, 499_999, 500_000, 999_999].map(Duration::from_nanos) {
            assert_eq!(at_least_a_tick_after(Millis(5), period), Some(Millis(6)));
            for now in 5..50 {
                assert_eq!(next_occurrence(Millis(5), period, Millis(now)), Some(Millis(now + 1)));
            }
        }
    }
}
