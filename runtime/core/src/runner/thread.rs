//! Waiting on a thread.

use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Instant;

use super::Runner;
use super::bounds::{Run, Step};
use crate::machine::capacity::Timed;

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
            let result = self.step_by(Instant::now, || events.try_recv().ok(), ctx);
            if result.is_some() || self.core.machine.is_terminal() {
                return result;
            }
            let received = match self.deadline() {
                Some(deadline) => events.recv_timeout(left(deadline)),
                None => events.recv().map_err(RecvTimeoutError::from),
            };
            match received {
                Ok(event) => self.core.waiting.queue.admit(event),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    std::thread::sleep(left(self.deadline_alone()?))
                }
            }
        }
    }
}
