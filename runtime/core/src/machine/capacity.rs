//! How much a `Runner` has to store for a machine. It is worked out without the event and the
//! context, which the runner's type does not name.

use core::marker::PhantomData;

use super::StateMachine;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a machine",
    note = "a `Runner` takes an enum that derives `StateMachine`, by value"
)]
#[doc(hidden)]
pub trait Timed: StateMachine {
    const CAPACITY: Capacity = Capacity::NONE;
    /// `CAPACITY.slots`
    type Slots: ArrayLength;
    /// `CAPACITY.deferred_timers()`
    type DeferredTimers: ArrayLength;
    /// `CAPACITY.turn_words()`
    type TurnWords: ArrayLength;
}

/// Nested machines count in each field.
#[derive(Debug, Clone, Copy)]
pub struct Capacity {
    /// How many timers can run at once.
    pub slots: usize,
    pub timers: usize,
    pub defers: bool,
}

impl Capacity {
    pub const NONE: Self = Self { slots: 0, timers: 0, defers: false };

    /// An array's length cannot depend on a parameter, so a nested machine of a generic type gets this.
    pub const GENERIC: Self = Self { slots: 16, timers: 16, defers: true };

    /// Adds a state that has `slots` of its own, and nested machines.
    pub const fn with_state(mut self, mut slots: usize, mut children: &[Self]) -> Self {
        while let [child, rest @ ..] = children {
            slots += child.slots;
            self.timers += child.timers;
            self.defers |= child.defers;
            children = rest;
        }
        if slots > self.slots {
            self.slots = slots;
        }
        self
    }

    pub const fn deferred_timers(self) -> usize {
        if self.defers { self.timers } else { 0 }
    }

    /// For a bit to each timer.
    pub const fn turn_words(self) -> usize {
        self.timers.div_ceil(u32::BITS as usize)
    }
}

/// Gives a nested machine's capacity. A type that is no machine has an error already, and gets
/// `NoCapacity`'s.
#[derive(Debug)]
pub struct CapacityOf<Child>(PhantomData<Child>);

impl<Child: Timed> CapacityOf<Child> {
    pub const VALUE: Capacity = Child::CAPACITY;
}

pub trait NoCapacity {
    const VALUE: Capacity = Capacity::NONE;
}

impl<Child> NoCapacity for CapacityOf<Child> {}

/// A length as a type, since an associated constant cannot size an array in generic code.
pub trait ArrayLength {
    const LENGTH: usize;
    type Array<Item>: AsRef<[Item]> + AsMut<[Item]>;

    fn array<Item>(item: impl Fn() -> Item) -> Self::Array<Item>;
}

pub type Array<Length, Item> = <Length as ArrayLength>::Array<Item>;

#[derive(Debug)]
pub struct Length<const LENGTH: usize>;

impl<const LENGTH: usize> ArrayLength for Length<LENGTH> {
    const LENGTH: usize = LENGTH;
    type Array<Item> = [Item; LENGTH];

    #[inline]
    fn array<Item>(item: impl Fn() -> Item) -> [Item; LENGTH] {
        core::array::from_fn(|_| item())
    }
}
