//! Waiting on tokio.

use core::future::poll_fn;
use core::pin::Pin;
use core::task::{self, Poll, Waker};

use futures_core::Stream;
use tokio::sync::mpsc::Receiver;
use tokio::time::{Instant, sleep_until, timeout_at};

use super::Runner;
use super::bounds::{AsyncRun, Step};
use crate::machine::capacity::Timed;

impl<Machine: Timed, Event, const CAPACITY: usize> Runner<Machine, Event, Instant, CAPACITY> {
    /// [`wait`](Runner::wait) on tokio's clock, for a machine of either sort. Needs the `tokio` feature.
    ///
    /// Other tasks run between timers, even if one is always due.
    ///
    /// Dropping the future while it waits, as `select!` does, loses no event. If an `async` rule is
    /// running then, it is cancelled as in [`step_async`](Self::step_async).
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// use enumaton::{Runner, StateMachine};
    ///
    /// #[derive(Debug, PartialEq, StateMachine)]
    /// #[on(_ => reject)]
    /// enum Toaster {
    ///     #[on(Press => Heating)]
    ///     Cold,
    ///     #[state(after(Duration::from_secs(90)) => Pop)]
    ///     #[on(Pop => Done)]
    ///     Heating,
    ///     #[state(terminal)]
    ///     Done,
    /// }
    ///
    /// # #[tokio::main(flavor = "current_thread", start_paused = true)]
    /// # async fn main() {
    /// let (sender, mut receiver) = tokio::sync::mpsc::channel(8);
    /// sender.send(ToasterEvent::Press).await.unwrap();
    /// let mut runner = Runner::new(Toaster::Cold);
    /// while let Some(result) = runner.wait_async(&mut receiver, &mut ()).await {
    ///     result.unwrap();
    /// }
    /// assert_eq!(runner.machine(), &Toaster::Done);
    /// # }
    /// ```
    pub async fn wait_async<Context: ?Sized>(
        &mut self,
        events: &mut Receiver<Event>,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: AsyncRun<Event, Context>,
    {
        self.wait_for(events, ctx).await
    }

    /// [`wait_async`](Self::wait_async) for any stream of events, such as a socket in a codec. Needs the `tokio` feature.
    ///
    /// The end of the stream counts as a closed channel. While an `after` timer runs, later calls poll
    /// the stream again, so `fuse` one that does not allow that.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// use enumaton::{Runner, StateMachine};
    /// use futures_core::Stream;
    ///
    /// #[derive(StateMachine)]
    /// enum Session {
    ///     #[on(Line => Open, after(Duration::from_secs(30)) => Closed)]
    ///     Open,
    ///     #[state(terminal)]
    ///     Closed,
    /// }
    ///
    /// async fn serve(mut lines: impl Stream<Item = SessionEvent> + Unpin) {
    ///     let mut runner = Runner::new(Session::Open);
    ///     while let Some(result) = runner.wait_stream(&mut lines, &mut ()).await {
    ///         result.unwrap();
    ///     }
    /// }
    /// ```
    pub async fn wait_stream<Context: ?Sized>(
        &mut self,
        events: &mut (impl Stream<Item = Event> + Unpin + ?Sized),
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: AsyncRun<Event, Context>,
    {
        // Unlike a channel, a stream that is always ready does not yield by itself.
        self.streamed = self.streamed.wrapping_add(1);
        if self.streamed.is_multiple_of(CALLS_BETWEEN_YIELDS) {
            tokio::task::yield_now().await;
        }
        self.wait_for(&mut Streamed { events, has_ended: false }, ctx).await
    }

    async fn wait_for<Context: ?Sized>(
        &mut self,
        events: &mut impl Inbox<Event>,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: AsyncRun<Event, Context>,
    {
        loop {
            // Unlike a plain wake, tokio's own yield lets its timers and sockets be polled first.
            if self.should_yield(Instant::now) {
                tokio::task::yield_now().await;
            }
            // Not kept in a variable, which would make the future `Send` only if the result is.
            match self.step_async_by(Instant::now, || events.try_take(), ctx).await {
                None if !self.core.machine.is_terminal() => {}
                result => return result,
            }
            let next = poll_fn(|context| events.poll_take(context));
            let received = match self.deadline() {
                Some(deadline) => timeout_at(deadline, next).await,
                None => Ok(next.await),
            };
            match received {
                Ok(Some(event)) => self.core.waiting.queue.admit(event),
                Ok(None) => sleep_until(self.deadline_alone()?).await,
                Err(_elapsed) => {}
            }
        }
    }
}

const CALLS_BETWEEN_YIELDS: u8 = 32;

trait Inbox<Event> {
    fn try_take(&mut self) -> Option<Event>;
    fn poll_take(&mut self, context: &mut task::Context<'_>) -> Poll<Option<Event>>;
}

impl<Event> Inbox<Event> for Receiver<Event> {
    fn try_take(&mut self) -> Option<Event> {
        self.try_recv().ok()
    }

    fn poll_take(&mut self, context: &mut task::Context<'_>) -> Poll<Option<Event>> {
        self.poll_recv(context)
    }
}

struct Streamed<'s, Events: ?Sized> {
    events: &'s mut Events,
    has_ended: bool,
}

impl<Events: Stream + Unpin + ?Sized> Inbox<Events::Item> for Streamed<'_, Events> {
    /// The runner polls again with the task's waker before it sleeps.
    fn try_take(&mut self) -> Option<Events::Item> {
        match self.poll_take(&mut task::Context::from_waker(Waker::noop())) {
            Poll::Ready(event) => event,
            Poll::Pending => None,
        }
    }

    fn poll_take(&mut self, context: &mut task::Context<'_>) -> Poll<Option<Events::Item>> {
        if self.has_ended {
            return Poll::Ready(None);
        }
        let next = Pin::new(&mut *self.events).poll_next(context);
        self.has_ended = matches!(next, Poll::Ready(None));
        next
    }
}
