//! How a parent drives a `#[nested]` child, and a `Runner` its machine.
//!
//! `Handle` will not do: it turns a refusal into the user's error type, which loses the event.
//! All four types are parameters, so that a mismatch in any of them gets the same clear message.

use core::hash::Hasher;
use core::time::Duration;

use super::listener::Listener;
use super::outcome::{Outcome, Verdict};
use super::runnable::{Runnable, TimerId};

/// The functions that change a machine: declared, or passed on to the trait `$to`.
macro_rules! steps {
    ($($async:ident)?) => {
        $($async)? fn take_step(&mut self, event: Event, ctx: &mut Context, listener: &mut impl Listener)
        -> Result<Outcome<Output, Event>, Error>;

        /// Runs the body of the timer rule in a slot.
        $($async)? fn fire_timer(&mut self, _slot: usize, _ctx: &mut Context, _listener: &mut impl Listener)
        -> Result<Outcome<Output, Event>, Error> {
            unreachable!()
        }

        #[inline]
        $($async)? fn enter_from_outside(&mut self, _ctx: &mut Context) {}

        #[inline]
        $($async)? fn exit_to_outside(&mut self, _ctx: &mut Context) {}

        #[inline]
        $($async)? fn try_then_rules(&mut self, _ctx: &mut Context, _listener: &mut impl Listener)
        -> Result<(), Error> {
            Ok(())
        }
    };
    ($($async:ident)? => $to:ident $(. $await:ident)?) => {
        #[inline]
        $($async)? fn take_step(&mut self, event: Event, ctx: &mut Context, listener: &mut impl Listener)
        -> Result<Outcome<Output, Event>, Error> {
            $to::take_step(self, event, ctx, listener) $(.$await)?
        }

        #[inline]
        $($async)? fn fire_timer(&mut self, slot: usize, ctx: &mut Context, listener: &mut impl Listener)
        -> Result<Outcome<Output, Event>, Error> {
            $to::fire_timer(self, slot, ctx, listener) $(.$await)?
        }

        #[inline]
        $($async)? fn enter_from_outside(&mut self, ctx: &mut Context) {
            $to::enter_from_outside(self, ctx) $(.$await)?;
        }

        #[inline]
        $($async)? fn exit_to_outside(&mut self, ctx: &mut Context) {
            $to::exit_to_outside(self, ctx) $(.$await)?;
        }

        #[inline]
        $($async)? fn try_then_rules(&mut self, ctx: &mut Context, listener: &mut impl Listener)
        -> Result<(), Error> {
            $to::try_then_rules(self, ctx, listener) $(.$await)?
        }
    };
}

/// What `Runnable` tells, again: a parent names one trait, so that a misfit child is one error.
macro_rules! questions {
    () => {
        const CHILD_TIMERS: usize;
        const CHILD_TIMER_IDS: u32;
        const CHILD_HAS_THEN: bool;
        const CHILD_DEFERS: bool;
        const CHILD_REPEATS: bool;
        fn child_verdict(&self, event: &Event, ctx: &Context) -> Verdict;
        fn hash_child_states(&self, hasher: &mut impl Hasher);
        fn child_timer_id(
            &self,
            slot: usize,
            spell: &mut impl FnMut(&'static str),
        ) -> Option<TimerId>;
        fn child_delay(&self, slot: usize, ctx: &Context) -> Option<Duration>;
        fn child_event(&self, slot: usize, ctx: &Context) -> Option<Event>;
        fn child_is_terminal(&self) -> bool;
    };
    (answered) => {
        const CHILD_TIMERS: usize = Self::TIMERS;
        const CHILD_TIMER_IDS: u32 = Self::TIMER_IDS;
        const CHILD_HAS_THEN: bool = Self::HAS_THEN;
        const CHILD_DEFERS: bool = Self::DEFERS;
        const CHILD_REPEATS: bool = Self::REPEATS;

        #[inline]
        fn child_verdict(&self, event: &Event, ctx: &Context) -> Verdict {
            self.verdict_on(event, ctx)
        }

        #[inline]
        fn hash_child_states(&self, hasher: &mut impl Hasher) {
            self.hash_states(hasher);
        }

        #[inline]
        fn child_timer_id(
            &self,
            slot: usize,
            spell: &mut impl FnMut(&'static str),
        ) -> Option<TimerId> {
            self.timer_id(slot, spell)
        }

        #[inline]
        fn child_delay(&self, slot: usize, ctx: &Context) -> Option<Duration> {
            self.delay_of_timer(slot, ctx)
        }

        #[inline]
        fn child_event(&self, slot: usize, ctx: &Context) -> Option<Event> {
            self.event_of_timer(slot, ctx)
        }

        #[inline]
        fn child_is_terminal(&self) -> bool {
            self.is_terminal()
        }
    };
}

/// A trait, and the same under a numbered name for generic children that have a lifetime: rustc cannot
/// choose between two bounds that differ only in one.
macro_rules! nested {
    ($(#[$attr:meta])* $name:ident, $numbered:ident $(, $async:ident, $await:ident)?) => {
        $(#[$attr])*
        #[doc(hidden)]
        pub trait $name<Event, Context: ?Sized, Output, Error>: Runnable<Event, Context> {
            /// The length for `Checked`.
            const FITS: usize = 0;

            steps!($($async)?);
            questions!(answered);
        }

        $(#[$attr])*
        pub trait $numbered<Event, Context: ?Sized, Output, Error, const ID: usize> {
            steps!($($async)?);
            questions!();
        }

        #[diagnostic::do_not_recommend]
        impl<Child, Event, Context: ?Sized, Output, Error, const ID: usize>
            $numbered<Event, Context, Output, Error, ID> for Child
        where
            Child: $name<Event, Context, Output, Error>,
        {
            steps!($($async)? => $name $(.$await)?);
            questions!(answered);
        }
    };
}

nested! {
    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not a machine that can be nested here",
        label = "this field is marked `#[nested]`",
        note = "derive `StateMachine` for it with the parent's `event`, `context`, `error` and `output`",
        note = "the parent's event is `{Event}`, and only an `async` parent can hold an `async` child"
    )]
    Nested, NestedAt
}

nested! {
    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not a machine that can be nested here",
        label = "this field is marked `#[nested]`",
        note = "derive `StateMachine` for it with the parent's `event`, `context`, `error` and `output`",
        note = "the parent's event is `{Event}`"
    )]
    #[expect(async_fn_in_trait, reason = "`Send` is inferred for each machine")]
    AsyncNested, AsyncNestedAt, async, await
}

/// Marks a machine that is not `async`. Having no parameters, it lets coherence tell the impl
/// below from that of an `async` machine with a generic event.
#[doc(hidden)]
pub trait Blocking {}

#[diagnostic::do_not_recommend]
impl<Child, Event, Context: ?Sized, Output, Error> AsyncNested<Event, Context, Output, Error>
    for Child
where
    Child: Blocking + Nested<Event, Context, Output, Error>,
{
    steps!(async => Nested);
}

#[diagnostic::on_unimplemented(
    message = "parallel regions each get a clone of the event, but `{Self}` is not `Clone`",
    label = "this is one of several `#[nested]` fields",
    note = "derive `Clone` for the event type; in `#[events(..)]`, start with `#![derive(Clone)]`"
)]
pub trait Broadcast {
    fn copy_for_a_region(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Event: Clone> Broadcast for Event {
    #[inline]
    fn copy_for_a_region(&self) -> Self {
        self.clone()
    }
}
