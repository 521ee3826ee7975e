//! A runner's timers as names and times, to keep across a restart.

use core::fmt::{self, Display, Formatter};

use super::Runner;
use super::schedule::Backlog;
use crate::machine::capacity::Timed;
use crate::machine::runnable::Runnable;

/// Stands for the `done` and `then` rules that the next step has to take. No timer's name lacks a `#`.
const PENDING: &str = "pending";

struct Name<'m, Machine> {
    machine: &'m Machine,
    /// `None` for `PENDING`.
    slot: Option<usize>,
    spell: fn(&Machine, usize, &mut dyn FnMut(&'static str)),
}

impl<Machine> Display for Name<'_, Machine> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Some(slot) = self.slot else { return f.write_str(PENDING) };
        let mut result = Ok(());
        (self.spell)(self.machine, slot, &mut |part| {
            result = result.and_then(|()| f.write_str(part))
        });
        result
    }
}

impl<Machine: Timed, Event, Time: Copy, const CAPACITY: usize>
    Runner<Machine, Event, Time, CAPACITY>
{
    /// Each timer of the current states and groups, nested ones too, with when it is next due, or
    /// `None` if it is spent. Store them beside the machine, for [`restore`](Runner::restore).
    ///
    /// A name is that of the state or the group, `#`, and the timer's place among its own:
    /// `Dialing#0`. A nested machine's starts with the state and the field that hold it:
    /// `Open.session.Idle#0`. Names stay the same in later versions. If the next step has `done` or
    /// `then` rules to take first, as after a cancelled one, there is also an entry called `pending`.
    pub fn timers<Context: ?Sized>(&self) -> impl Iterator<Item = (impl Display, Option<Time>)>
    where
        Machine: Runnable<Event, Context>,
    {
        let machine = &self.core.machine;
        let spell: fn(&Machine, usize, &mut dyn FnMut(&'static str)) =
            |machine, slot, mut spell| {
                machine.timer_id(slot, &mut spell);
            };
        let started = self.schedule.timers.started().filter(move |&(slot, number, _)| {
            machine.timer_id(slot, &mut |_| ()).is_some_and(|id| id.number == number)
        });
        let pending =
            self.schedule.backlog.filter(|backlog| backlog.tries_rules(Machine::HAS_THEN));
        let all = started
            .map(|(slot, _, due)| (Some(slot), due))
            .chain(pending.map(|backlog| (None, backlog.since)));
        all.map(move |(slot, due)| (Name { machine, slot, spell }, due))
    }
}

impl<Machine: Timed, Event, Time: Copy> Runner<Machine, Event, Time> {
    /// Goes on where a runner was stored, from its machine and its [`timers`](Self::timers). No entry hook runs.
    ///
    /// A name that the machine lacks is ignored, and a timer that is not named starts with the first
    /// step. The period of an `every` is worked out again then.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// use enumaton::{Runner, StateMachine};
    ///
    /// #[derive(Debug, PartialEq, StateMachine)]
    /// enum Offer {
    ///     #[on(after(Duration::from_secs(60)) => Expired)]
    ///     Open,
    ///     #[state(terminal)]
    ///     Expired,
    /// }
    ///
    /// let mut runner = Runner::new(Offer::Open);
    /// runner.step(Duration::from_secs(5), &mut ());
    /// let timers: Vec<_> = runner.timers().map(|(name, due)| (name.to_string(), due)).collect();
    /// assert_eq!(timers, [("Open#0".into(), Some(Duration::from_secs(65)))]);
    ///
    /// let mut runner = Runner::restore(Offer::Open, timers);
    /// runner.step(Duration::from_secs(65), &mut ());
    /// assert_eq!(runner.machine(), &Offer::Expired);
    /// ```
    pub fn restore<Context: ?Sized>(
        machine: Machine,
        timers: impl IntoIterator<Item = (impl AsRef<str>, Option<Time>)>,
    ) -> Self
    where
        Machine: Runnable<Event, Context>,
    {
        let restored = Backlog { has_moved: true, ..Backlog::NOTHING };
        let mut runner = Self::with_backlog(machine, restored);
        for (name, time) in timers {
            if name.as_ref() == PENDING {
                runner.schedule.backlog =
                    Some(Backlog { settles: true, since: time, is_urgent: true, ..restored });
            }
            for slot in 0..Machine::TIMERS {
                let mut rest = Some(name.as_ref());
                let id = runner.core.machine.timer_id(slot, &mut |part| {
                    rest = rest.and_then(|rest| rest.strip_prefix(part))
                });
                if let (Some(id), Some("")) = (id, rest) {
                    runner.schedule.timers.restore(slot, id.number, time);
                }
            }
        }
        runner
    }
}
