//! The deadlines. Each timer of the current states and groups has a slot, which the derive numbers.

use core::ops::Add;
use core::time::Duration;

use crate::machine::runnable::Timer;

/// A longer delay never fires, since adding it to a time might overflow.
const CENTURY: Duration = Duration::from_secs(36_525 * 24 * 60 * 60);

/// A step that is later than this comes from no real clock, and ends a repeating timer, which might
/// overflow.
const LONGEST_STRIDE: Duration = CENTURY.saturating_mul(10_000);

// A tag of its own is quicker to read than one hidden in the nanoseconds.
#[derive(Debug, Clone, Copy)]
#[repr(u8)]
pub enum Slot<Time> {
    Idle,
    /// A state or group was entered at this time, and its timer is yet to be worked out.
    Entered(Time),
    Once(Time),
    Repeating {
        /// Whether it has gone before the pushed event that is next, and so has to let that one go.
        has_overtaken: bool,
        due: Time,
        period: Duration,
    },
}

impl<Time: Copy + Ord + Add<Duration, Output = Time>> Slot<Time> {
    /// A repeating timer that starts after one has overtaken gives way too, or it could starve the
    /// pushed events by entering its state again.
    #[inline]
    pub(super) fn started(since: Time, timer: Option<Timer>, has_overtaken: bool) -> Self {
        match timer {
            Some(Timer { delay, .. }) if delay > CENTURY => Self::Idle,
            Some(Timer { delay, repeats: false, .. }) => Self::Once(since + delay),
            Some(Timer { delay, repeats: true, .. }) => {
                // Without any period it would be due for ever at one instant.
                let period = delay.max(Duration::from_nanos(1));
                Self::Repeating { due: since + period, period, has_overtaken }
            }
            None => Self::Idle,
        }
    }

    /// When a step is wanted. One that was cancelled leaves its timers to the next.
    #[inline]
    pub(super) fn deadline(&self) -> Option<Time> {
        match *self {
            Self::Idle => None,
            Self::Entered(due) | Self::Once(due) | Self::Repeating { due, .. } => Some(due),
        }
    }

    #[inline]
    pub(super) fn fire(&mut self, now: Time, overtakes: bool) {
        *self = match *self {
            Self::Repeating { due, period, .. } => {
                next_beat(due, period, now).map_or(Self::Idle, |due| Self::Repeating {
                    due,
                    period,
                    has_overtaken: overtakes,
                })
            }
            _ => Self::Idle,
        };
    }
}

/// The slot of the earliest timer that is due, and of those the first.
#[inline]
pub(super) fn due<Time: Copy + Ord>(slots: &[Slot<Time>], now: Time) -> Option<usize> {
    let mut earliest = None;
    for (index, slot) in slots.iter().enumerate() {
        if let Slot::Once(due) | Slot::Repeating { due, has_overtaken: false, .. } = *slot
            && due <= now
            && earliest.is_none_or(|(_, first)| due < first)
        {
            earliest = Some((index, due));
        }
    }
    earliest.map(|(index, _)| index)
}

/// The first time after `now` that is whole periods after `beat`. Times cannot be subtracted, so it
/// takes the longest strides that do not pass `now`.
#[cold]
fn next_beat<Time: Copy + Ord + Add<Duration, Output = Time>>(
    mut beat: Time,
    period: Duration,
    now: Time,
) -> Option<Time> {
    let mut stride = period;
    while beat + stride <= now {
        if stride > LONGEST_STRIDE {
            return None;
        }
        stride *= 2;
    }
    while stride > period {
        stride /= 2;
        if beat + stride <= now {
            beat = beat + stride;
        }
    }
    Some(beat + period)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_next_beat_keeps_the_phase() {
        for (beat, period, late) in (0..4_000).map(|n| (n % 7, 1 + n % 11, n / 3)) {
            let expected = beat + (late / period + 1) * period;
            let [beat, period, now, expected] =
                [beat, period, beat + late, expected].map(Duration::from_nanos);
            assert_eq!(next_beat(beat, period, now), Some(expected));
        }
    }
}
