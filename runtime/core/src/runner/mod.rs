//! Runs a machine in time.

#[doc(hidden)]
mod bounds;
mod clock;
mod fingerprint;
mod queue;
mod schedule;
mod step;
mod stored;
#[cfg(feature = "std")]
mod thread;
mod timers;
#[cfg(feature = "tokio")]
mod tokio;
mod turns;
mod waiting;

use core::fmt::{self, Debug, Formatter};
use core::future::poll_fn;
use core::mem;
use core::ops::Add;
use core::task::Poll;
use core::time::Duration;

use crate::machine::capacity::{Array, ArrayLength, Timed};
use bounds::{AsyncRun, Run, Step};
use fingerprint::Fingerprint;
use schedule::{Backlog, Schedule};
use timers::Timers;
use waiting::{DeferredTimer, Waiting};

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
///     #[on(Press => Lit)]
///     Dark,
///     #[on(Press => Lit, after(Duration::from_secs(30)) => Dark)]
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
/// then those of due timers, earliest first; then the pushed ones. Each timer goes before the next
/// pushed event at most once, however the timers restart one another.
///
/// As a field it is written `Runner<Stairs, StairsEvent, Instant>`.
pub struct Runner<Machine: Timed, Event, Time, const CAPACITY: usize = 32> {
    core: Core<Machine, Event, CAPACITY>,
    schedule: Schedule<Machine, Time>,
    /// Whether an async step has fired a timer since the runner last rested or yielded.
    is_busy: bool,
    /// Counts the calls of `wait_stream`, round and round.
    streamed: u8,
}

/// What a step works on while its listener borrows the schedule.
struct Core<Machine: Timed, Event, const CAPACITY: usize> {
    machine: Machine,
    /// Of the machine, at the end of the last step.
    states: Fingerprint,
    waiting: Waiting<Event, Array<Machine::DeferredTimers, Option<DeferredTimer<Event>>>, CAPACITY>,
}

impl<Machine: Timed, Event, Time: Copy> Runner<Machine, Event, Time> {
    /// For a machine that starts afresh. The first step runs its entry hooks and `then` rules, and
    /// starts its timers. That gives a result only if it fails.
    pub fn new(machine: Machine) -> Self {
        Self::with_backlog(machine, Backlog { enters: true, has_moved: true, ..Backlog::NOTHING })
    }

    /// For a stored state. The same, but no entry hook runs, and every timer counts from `since`.
    ///
    /// That is exact only for a single state's `after` timers that have not fired.
    /// [`restore`](Self::restore) keeps the deadline of every timer.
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
        let backlog =
            Backlog { settles: true, has_moved: true, since: Some(since), ..Backlog::NOTHING };
        let mut runner = Self::with_backlog(machine, backlog);
        runner.schedule.entered_at = Some(since);
        runner
    }

    fn with_backlog(machine: Machine, backlog: Backlog<Time>) -> Self {
        let waiting = Waiting::new(Machine::DeferredTimers::array(|| None));
        let schedule =
            Schedule { timers: Timers::starting(), entered_at: None, backlog: Some(backlog) };
        let core = Core { machine, states: Fingerprint::default(), waiting };
        Self { core, schedule, is_busy: false, streamed: 0 }
    }
}

impl<Machine: Timed, Event, Time, const CAPACITY: usize> Runner<Machine, Event, Time, CAPACITY> {
    /// Sets how many events can wait, pushed and deferred together. It is 32 otherwise.
    ///
    /// # Panics
    ///
    /// If more are waiting already, or if the deferred ones would leave no place to push another.
    #[must_use]
    pub fn with_capacity<const NEW: usize>(self) -> Runner<Machine, Event, Time, NEW> {
        let Self { core: Core { machine, states, waiting }, schedule, is_busy, streamed } = self;
        Runner {
            core: Core { machine, states, waiting: waiting.resized() },
            schedule,
            is_busy,
            streamed,
        }
    }

    /// Queues an event.
    ///
    /// # Errors
    ///
    /// Hands the event back if there is no room.
    #[inline]
    pub fn push(&mut self, event: Event) -> Result<(), Event> {
        self.core.waiting.queue.push(event)
    }

    /// Has the next step try the `then` rules first, for when the context has changed.
    ///
    /// ```
    /// # use std::time::Duration;
    /// # use enumaton::{Runner, StateMachine};
    /// #[derive(Debug, PartialEq, StateMachine)]
    /// #[machine(context = u8)]
    /// enum Kettle {
    ///     #[state(then if *ctx >= 100 => Boiling)]
    ///     Heating,
    ///     #[state(terminal)]
    ///     Boiling,
    /// }
    ///
    /// let mut runner = Runner::new(Kettle::Heating);
    /// runner.step(Duration::ZERO, &mut 20);
    /// runner.settle();
    /// runner.step(Duration::ZERO, &mut 100);
    /// assert_eq!(runner.machine(), &Kettle::Boiling);
    /// ```
    pub fn settle(&mut self) {
        self.schedule.backlog.get_or_insert(Backlog::NOTHING).settles = true;
    }

    /// The events that have not been handled: the deferred ones, then the pushed ones. Pushing them
    /// into a [restored](Runner::restore) runner, in this order, restores them.
    pub fn waiting(&self) -> impl Iterator<Item = &Event> {
        self.core.waiting.iter()
    }

    /// The current state.
    pub fn machine(&self) -> &Machine {
        &self.core.machine
    }

    /// The machine, and the events that it has not handled: the deferred ones, then the pushed ones.
    pub fn into_parts(self) -> (Machine, impl Iterator<Item = Event>) {
        (self.core.machine, self.core.waiting.into_events())
    }
}

impl<Machine, Event, Time, const CAPACITY: usize> Runner<Machine, Event, Time, CAPACITY>
where
    Machine: Timed,
    Time: Copy + Ord + Add<Duration, Output = Time>,
{
    /// When the step that entered the current state ended, to store beside the state for
    /// [`resume`](Runner::resume). It is `None` before a new runner's first step, and until a restored
    /// one's first transition. A nested machine's transition does not change it.
    pub fn entered_at(&self) -> Option<Time> {
        self.schedule.entered_at
    }

    /// When the next timer is due. Timers start with the first step. After a step that was cancelled or
    /// panicked with work left, it is no later than that step.
    #[inline]
    pub fn deadline(&self) -> Option<Time> {
        let left = self
            .schedule
            .backlog
            .filter(|backlog| backlog.is_urgent)
            .and_then(|backlog| backlog.since);
        // An interrupted step is due at once, and may have left timers of a state that is gone.
        left.or_else(|| self.schedule.timers.deadline())
    }

    /// When to wake although the channel is closed: only while an `after` timer is running.
    #[cfg(feature = "std")]
    fn deadline_alone(&self) -> Option<Time> {
        self.deadline().filter(|_| self.schedule.timers.has_running_after())
    }

    /// Handles one event and gives what `handle` would, or `None` when nothing is due at `now`.
    ///
    /// Deferring is no result: the step goes on to the next event. Deferred events never fill the
    /// queue; a pushed one that would is refused instead. A machine without a context takes `&mut ()`.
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
        self.step_by(move || now, || None, ctx)
    }

    /// [`step`](Self::step) for an `async` machine, or any other.
    ///
    /// When one timer follows another with no `None` between them, it first yields to the executor.
    ///
    /// If the future is dropped, the event that it was handling is dropped with it, and the timers
    /// are those of the state that is left in place. The next step first takes the `done` and `then`
    /// rules that were left.
    pub async fn step_async<Context: ?Sized>(
        &mut self,
        now: Time,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: AsyncRun<Event, Context>,
    {
        if self.should_yield(|| now) {
            yield_now().await;
        }
        self.step_async_by(move || now, || None, ctx).await
    }
}

impl<Machine: Timed + Debug, Event, Time: Copy + Debug, const CAPACITY: usize> Debug
    for Runner<Machine, Event, Time, CAPACITY>
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Runner")
            .field("machine", &self.core.machine)
            .field("entered_at", &self.schedule.entered_at)
            .field("waiting", &self.core.waiting.len())
            .finish_non_exhaustive()
    }
}

/// Lets other tasks run, on any executor.
async fn yield_now() {
    let mut has_yielded = false;
    poll_fn(|context| {
        if mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
