//! Waiting on a thread.

use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Instant;

use super::Runner;
use super::bounds::{Run, Step};
use crate::machine::runnable::Timed;

impl<Machine: Timed, Event, const CAPACITY: usize> Runner<Machine, Event, Instant, CAPACITY> {
    /// Blocks until there is something to do, and does one step. Needs the `std` feature.
    ///
    /// Gives `None` once nothing is due and either the machine is terminal, or the channel is closed
    /// and no `after` timer is running. A terminal machine takes nothing more from the channel.
    ///
    /// ```
    /// use std::sync::mpsc;
    /// use std::time::Duration;
    ///
    /// use enumaton::{Runner, StateMachine};
    ///
    /// #[derive(Debug, PartialEq, StateMachine)]
    /// #[on(_ => reject)]
    /// enum Toaster {
    ///     #[on(Press => Heating)]
    ///     Cold,
    ///     #[state(after(Duration::from_millis(1)) => Pop)]
    ///     #[on(Pop => Done)]
    ///     Heating,
    ///     #[state(terminal)]
    ///     Done,
    /// }
    ///
    /// let (sender, receiver) = mpsc::channel();
    /// sender.send(ToasterEvent::Press).unwrap();
    /// let mut runner = Runner::new(Toaster::Cold);
    /// while let Some(result) = runner.wait(&receiver, &mut ()) {
    ///     result.unwrap();
    /// }
    /// assert_eq!(runner.machine(), &Toaster::Done);
    /// ```
    pub fn wait<Context: ?Sized>(
        &mut self,
        events: &Receiver<Event>,
        ctx: &mut Context,
    ) -> Step<Machine, Event, Context>
    where
        Machine: Run<Event, Context>,
    {
        let left = |deadline: Instant| deadline.saturating_duration_since(Instant::now());
        loop {
            let now = Instant::now();
            if self.wants_a_rival(now)
                && let Ok(event) = events.try_recv()
            {
                self.admit(event);
            }
            let result = self.step_by(now, Instant::now, ctx);
            if result.is_some() || self.machine.is_terminal() {
                return result;
            }
            let received = match self.deadline() {
                Some(deadline) => events.recv_timeout(left(deadline)),
                None => events.recv().map_err(RecvTimeoutError::from),
            };
            match received {
                Ok(event) => self.admit(event),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    std::thread::sleep(left(self.deadline_alone()?))
                }
            }
        }
    }
}
