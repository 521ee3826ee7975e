//! Waiting on tokio.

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
        loop {
            // Unlike a plain wake, tokio's own yield lets its timers and sockets be polled first.
            if self.should_yield(Instant::now) {
                tokio::task::yield_now().await;
            }
            let receive = || events.try_recv().ok();
            // Not kept in a variable, which would make the future `Send` only if the result is.
            match self.step_async_by(Instant::now, receive, ctx).await {
                None if !self.core.machine.is_terminal() => {}
                result => return result,
            }
            let received = match self.deadline() {
                Some(deadline) => timeout_at(deadline, events.recv()).await,
                None => Ok(events.recv().await),
            };
            match received {
                Ok(Some(event)) => self.core.waiting.queue.admit(event),
                Ok(None) => sleep_until(self.deadline_alone()?).await,
                Err(_elapsed) => {}
            }
        }
    }
}
