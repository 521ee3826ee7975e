//! What a `Runner` and a parent ask of a machine. The derive answers only where a default is wrong.

use core::marker::PhantomData;
use core::time::Duration;

use super::StateMachine;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Accepts,
    Defers,
    Refuses,
}

impl Verdict {
    /// Of two regions. An event that one accepts is gone, so it is not also deferred.
    #[inline]
    pub fn beside(self, next: impl FnOnce() -> Self) -> Self {
        if self == Self::Accepts {
            return self;
        }
        match next() {
            Self::Refuses => self,
            verdict => verdict,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Timer {
    pub delay: Duration,
    pub repeats: bool,
}

/// The delay and the slot of the timer that would fire first.
#[inline]
pub fn shortest(
    slots: &[usize],
    timer: impl Fn(usize) -> Option<Timer>,
) -> Option<(Duration, usize)> {
    slots.iter().filter_map(|&slot| Some((timer(slot)?.delay, slot))).min()
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a machine that takes `{Event}` with the context `{Context}`",
    note = "pass `&mut` of the machine's context, or `&mut ()` if it has none"
)]
pub trait Runnable<Event, Context: ?Sized>: Timed {
    type Output;
    /// What a body can fail with.
    type Failure;
    /// What `handle` can fail with.
    type Error;

    /// How many timers can run at once. Here and below, nested machines count.
    const TIMERS: usize = 0;
    const HAS_THEN: bool = false;
    const DEFERS: bool = false;

    fn verdict_on(&self, event: &Event, ctx: &Context) -> Verdict;
    fn error_for_refusal(&self, event: Event) -> Self::Error;
    fn error_for_failure(failure: Self::Failure) -> Self::Error;

    #[inline]
    fn timer_in(&self, _slot: usize, _ctx: &Context) -> Option<Timer> {
        None
    }

    #[inline]
    fn event_of_timer(&self, _slot: usize, _ctx: &Context) -> Option<Event> {
        None
    }
}

/// Sizes a `Runner`, whose type does not name the context.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a machine",
    note = "a `Runner` takes an enum that derives `StateMachine`, by value"
)]
pub trait Timed: StateMachine {
    type Room: Room;
}

pub trait Room {
    const SLOTS: usize;
    type Array<Slot>: AsRef<[Slot]> + AsMut<[Slot]>;

    fn filled_with<Slot: Copy>(slot: Slot) -> Self::Array<Slot>;
}

#[derive(Debug)]
pub struct Slots<const COUNT: usize>;

impl<const COUNT: usize> Room for Slots<COUNT> {
    const SLOTS: usize = COUNT;
    type Array<Slot> = [Slot; COUNT];

    #[inline]
    fn filled_with<Slot: Copy>(slot: Slot) -> [Slot; COUNT] {
        [slot; COUNT]
    }
}

/// An array's length cannot depend on a parameter, so a nested machine of a generic type gets this.
pub const GENERIC_ROOM: usize = 16;

/// Gives a nested machine's room, and through `NoRoom` none for what has its own error for being none.
#[derive(Debug)]
pub struct RoomOf<Child>(PhantomData<Child>);

impl<Child: Timed> RoomOf<Child> {
    pub const SLOTS: usize = Child::Room::SLOTS;
}

pub trait NoRoom {
    const SLOTS: usize = 0;
}

impl<Child> NoRoom for RoomOf<Child> {}

pub const fn most(mut counts: &[usize]) -> usize {
    let mut most = 0;
    while let [count, rest @ ..] = counts {
        (most, counts) = (if *count > most { *count } else { most }, rest);
    }
    most
}
