//! What a `Runner` and a parent ask of a machine. The derive answers only where a default is wrong.

use core::hash::{Hash, Hasher};
use core::time::Duration;

use super::capacity::Timed;
use super::outcome::{Outcome, Verdict};
use super::refusal::FromFailure;

/// Tells a timer from all others of the machine and of its nested machines, in whatever state.
#[derive(Debug, Clone, Copy)]
pub struct TimerId {
    pub number: u32,
    pub repeats: bool,
    /// Whether it has a body, and no event.
    pub is_rule: bool,
    /// Whether the machine that owns the timer is terminal.
    pub is_in_terminal_state: bool,
}

impl TimerId {
    /// A nested machine's timer as its parent numbers it: after all that `earlier` counts.
    #[inline]
    pub fn nested(id: Option<Self>, earlier: &[u32]) -> Option<Self> {
        id.map(|id| Self { number: id.number + earlier.iter().sum::<u32>(), ..id })
    }
}

/// The delay and the slot of the timer that would fire first.
#[inline]
pub fn shortest(
    slots: &[usize],
    delay: impl Fn(usize) -> Option<Duration>,
) -> Option<(Duration, usize)> {
    slots.iter().filter_map(|&slot| Some((delay(slot)?, slot))).min()
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a machine that takes `{Event}` with the context `{Context}`",
    note = "pass `&mut` of the machine's context, or `&mut ()` if it has none"
)]
#[doc(hidden)]
pub trait Runnable<Event, Context: ?Sized>: Timed {
    type Output;
    /// What a body can fail with.
    type Failure;
    /// What `handle` can fail with.
    type Error: FromFailure<Self::Failure>;

    /// How many timers can run at once. Here and below, nested machines count.
    const TIMERS: usize = 0;
    /// How many timers there are.
    const TIMER_IDS: u32 = 0;
    const HAS_THEN: bool = false;
    const DEFERS: bool = false;
    /// Without an `every`, a program links none of the arithmetic on periods.
    const REPEATS: bool = false;
    /// Whether user code can change a state behind the rules: it has a nested machine, or `self`.
    const MAY_MOVE_UNSEEN: bool = false;

    fn verdict_on(&self, event: &Event, ctx: &Context) -> Verdict;
    fn error_for_refusal(&self, event: Event) -> Self::Error;

    /// What `handle` gives.
    #[inline]
    fn result_of(
        &self,
        step: Result<Outcome<Self::Output, Event>, Self::Failure>,
    ) -> Result<Self::Output, Self::Error> {
        match step.map_err(FromFailure::from_failure)? {
            Outcome::Accepted(output) => Ok(output),
            Outcome::Refused(event) | Outcome::Deferred(event) => {
                Err(self.error_for_refusal(event))
            }
        }
    }

    #[inline]
    fn hash_states(&self, hasher: &mut impl Hasher) {
        self.kind().hash(hasher);
    }

    /// `None` if no timer runs in the slot. Hands the timer's name to `spell`, in parts.
    #[inline]
    fn timer_id(&self, _slot: usize, _spell: &mut impl FnMut(&'static str)) -> Option<TimerId> {
        None
    }

    #[inline]
    fn delay_of_timer(&self, _slot: usize, _ctx: &Context) -> Option<Duration> {
        None
    }

    #[inline]
    fn event_of_timer(&self, _slot: usize, _ctx: &Context) -> Option<Event> {
        None
    }
}

/// The most of several counts.
pub const fn most(mut counts: &[usize]) -> usize {
    let mut most = 0;
    while let [count, rest @ ..] = counts {
        (most, counts) = (if *count > most { *count } else { most }, rest);
    }
    most
}
