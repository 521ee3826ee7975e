//! Runs a machine in time.

#[doc(hidden)]
mod bounds;
#[cfg(feature = "std")]
mod channel;
mod queue;
mod record;
mod step;
#[cfg(feature = "std")]
mod thread;
mod timers;
#[cfg(feature = "tokio")]
mod tokio;

use core::fmt::{self, Debug, Formatter};
use core::ops::Add;
use core::time::Duration;

use crate::machine::runnable::{Room, Timed};
use bounds::{AsyncRun, Run, Step};
use queue::Queue;
use record::Record;
use timers::Slot;

/// Owns a machine, its deadlines and its waiting events, and says what happens next.
///
/// It allocates nothing and spawns nothing. [`step`](Self::step) is told the time, which is any
/// `Copy + Ord + Add<Duration>`; only `wait` and `wait_async` read a clock.
///
/// ```
/// use std::time::Duration;
///
/// use enumaton::{Runner, StateMachine};
///
/// #[derive(Debug, PartialEq, StateMachine)]
/// enum Stairs {
///     #[on(Press => Lit, Timeout => reject)]
///     Dark,
///     #[state(after(Duration::from_secs(30)) => Timeout)]
///     #[on(Press => Lit, Timeout => Dark)]
///     Lit,
/// }
///
/// let mut runner = Runner::new(Stairs::Dark);
/// runner.push(StairsEvent::Press).unwrap();
/// assert_eq!(runner.step(Duration::from_secs(5), &mut ()), Some(Ok(())));
/// assert_eq!(runner.deadline(), Some(Duration::from_secs(35)));
///
/// assert_eq!(runner.step(Duration::from_secs(34), &mut ()), None);
/// assert_eq!(runner.step(Duration::from_secs(35), &mut ()), Some(Ok(())));
/// assert_eq!(runner.machine(), &Stairs::Dark);
/// ```
///
/// Events are handled in this order: the deferred ones that a transition has released, oldest first;
/// then those of due timers, earliest first; then the pushed ones. A repeating timer goes before one
/// pushed event only once, and after that no repeating timer that is new or restarted does.
///
/// As a field it is written `Runner<Stairs, StairsEvent, Instant>`.
pub struct Runner<Machine: Timed, Event, Time, const CAPACITY: usize = 32> {
    machine: Machine,
    queue: Queue<Event, CAPACITY>,
    record: Record<Time, <Machine::Room as Room>::Array<Slot<Time>>>,
    has_started: bool,
}

impl<Machine: Timed, Event, Time: Copy> Runner<Machine, Event, Time> {
    /// For a machine that starts afresh. The first step runs its entry hooks and `then` rules, and
    /// starts its timers. That gives a result only if it fails.
    pub fn new(machine: Machine) -> Self {
        Self::entered(machine, None)
    }

    /// For a stored state. The same, but no entry hook runs, and every timer counts from `since`.
    ///
    /// ```
    /// # use std::time::Duration;
    /// # use enumaton::{Runner, StateMachine};
    /// # #[derive(Debug, PartialEq, StateMachine)]
    /// # enum Stairs {
    /// #     #[on(Press => Lit, Timeout => reject)]
    /// #     Dark,
    /// #     #[state(after(Duration::from_secs(30)) => Timeout)]
    /// #     #[on(Press => Lit, Timeout => Dark)]
    /// #     Lit,
    /// # }
    /// let mut runner = Runner::resume(Stairs::Lit, Duration::from_secs(5));
    /// assert_eq!(runner.step(Duration::from_secs(20), &mut ()), None);
    /// assert_eq!(runner.deadline(), Some(Duration::from_secs(35)));
    /// ```
    pub fn resume(machine: Machine, since: Time) -> Self {
        Self::entered(machine, Some(since))
    }

    fn entered(machine: Machine, since: Option<Time>) -> Self {
        let record = Record::new(Machine::Room::filled_with(Slot::Idle), since);
        Self { machine, queue: Queue::new(), record, has_started: false }
    }
}

impl<Machine: Timed, Event, Time, const CAPACITY: usize> Runner<Machine, Event, Time, CAPACITY> {
    /// Sets how many events can wait, pushed and deferred together. It is 32 otherwise.
    ///
    /// # Panics
    ///
    /// If more are waiting already.
    #[must_use]
    pub fn with_capacity<const NEW: usize>(self) -> Runner<Machine, Event, Time, NEW> {
        let Self { machine, queue, record, has_started } = self;
        Runner { machine, queue: queue.resized(), record, has_started }
    }

    /// Queues an event.
    ///
    /// # Errors
    ///
    /// Hands the event back if there is no room.
    #[inline]
    pub fn push(&mut self, event: Event) -> Result<(), Event> {
        self.queue.push(event)
    }

    /// The current state.
    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    /// The machine, and the events that it has not handled: the deferred ones, then the pushed ones.
    pub fn into_parts(self) -> (Machine, impl Iterator<Item = Event>) {
        (self.machine, self.queue.into_events())
    }
}

impl<Machine, Event, Time, const CAPACITY: usize> Runner<Machine, Event, Time, CAPACITY>
where
    Machine: Timed,
    Time: Copy + Ord + Add<Duration, Output = Time>,
{
    /// When the current state was entered, to store beside it for [`resume`](Runner::resume). It is
    /// `None` before a new runner's first step. A nested machine's transition does not change it.
    pub fn entered_at(&self) -> Option<Time> {
        self.record.entered_at()
    }

    /// When the next timer is due. Timers start with the first step.
    #[inline]
    pub fn deadline(&self) -> Option<Time> {
        let deadlines = self.record.slots.as_ref().iter().filter_map(Slot::deadline);
        deadlines.chain(self.record.unfinished_at()).min()
    }

    /// Handles one event and gives what `handle` would, or `None` when nothing is due at `now`.
    ///
    /// Deferring is no result: the step goes on to the next event. Deferred events never fill the
    /// queue; one that would is refused instead. A machine without a context takes `&mut ()`.
    ///
    /// # Panics
    ///
    /// If a timer starts so near the end of the type `Time` that adding its delay panics.
    #[inline]
    pub fn step<Context: ?Sized>(
        &mut self,
        now: Time,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: Run<Event, Context>,
    {
        self.step_by(now, move || now, ctx)
    }

    /// [`step`](Self::step) for an `async` machine, or any other.
    ///
    /// If the future is dropped, the event that it was handling is dropped with it, and the timers
    /// are those of the state that is left in place.
    pub async fn step_async<Context: ?Sized>(
        &mut self,
        now: Time,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: AsyncRun<Event, Context>,
    {
        self.step_async_by(now, move || now, ctx).await
    }
}

impl<Machine: Timed + Debug, Event, Time: Copy + Debug, const CAPACITY: usize> Debug
    for Runner<Machine, Event, Time, CAPACITY>
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Runner")
            .field("machine", &self.machine)
            .field("entered_at", &self.record.entered_at())
            .field("waiting", &self.queue.len())
            .finish_non_exhaustive()
    }
}
