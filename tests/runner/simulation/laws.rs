//! The laws of docs/reference/running.md, as statements about a trace.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::time::Duration;

use super::trace::{End, Entry, Snapshot, Ticket, Timer, Trace, Visit};

/// How many kinds of hardship a simulation has to meet: the machines note six, and this file the rest.
pub const HARDSHIPS: usize = 14;

/// A step fires each timer that is running at most once, and no state has more than this.
const MOST_TIMERS: usize = 4;

#[derive(Default)]
pub struct Report {
    pub broken: BTreeMap<&'static str, String>,
    pub hardships: BTreeSet<&'static str>,
}

impl Report {
    fn require(&mut self, law: &'static str, holds: bool, how: impl FnOnce() -> String) {
        if !holds {
            self.broken.entry(law).or_insert_with(how);
        }
    }

    fn meet(&mut self, hardship: &'static str, is_met: bool) {
        self.hardships.extend(is_met.then_some(hardship));
    }
}

pub fn check(trace: &Trace) -> Report {
    let mut report = Report::default();
    let laws = [
        it_gives_way,
        no_event_starves,
        no_timer_starves,
        a_step_ends,
        a_timer_belongs_to_its_state,
        a_timer_is_never_lost_and_never_piles_up,
        a_guard_is_asked_once,
        a_passing_state_is_passed,
        no_event_is_lost,
    ];
    laws.iter().for_each(|law| law(trace, &mut report));
    for (_, entry) in &trace.entries {
        if let Entry::Noted(hardship) = entry {
            report.meet(hardship, true);
        }
    }
    report
}

fn it_gives_way(trace: &Trace, report: &mut Report) {
    let mut fired = 0;
    for (at, (_, entry)) in trace.entries.iter().enumerate().filter(|_| trace.is_async) {
        match entry {
            Entry::Yielded | Entry::Ended(End::Nothing, _) => fired = 0,
            Entry::Fired(..) => fired += 1,
            _ => {}
        }
        // One step may fire before the runner knows that it is busy.
        report.require("It gives way", fired <= 2 * MOST_TIMERS, || format!("entry {at}"));
    }
}

/// The event that is next, among those that were sent and never offered.
#[derive(Default)]
struct Line(VecDeque<Ticket>);

impl Line {
    /// Returns whether the entry is the first offer of an event that was sent.
    fn follow(&mut self, entry: &Entry) -> bool {
        match entry {
            Entry::Sent(ticket) => self.0.push_back(*ticket),
            Entry::Asked { ticket, .. } | Entry::Handled(ticket) | Entry::Returned(ticket) => {
                return self.0.front() == Some(ticket) && self.0.pop_front().is_some();
            }
            _ => {}
        }
        false
    }
}

fn no_event_starves(trace: &Trace, report: &mut Report) {
    let (mut line, mut ahead, mut is_terminal) = (Line::default(), BTreeSet::new(), false);
    for (_, entry) in &trace.entries {
        if line.follow(entry) {
            ahead.clear();
        }
        match (entry, line.0.front()) {
            // A terminal machine takes nothing from a channel.
            (Entry::Ended(_, snapshot), _) => is_terminal = snapshot.is_terminal,
            (Entry::Fired(timer, _), Some(next)) if !is_terminal => {
                report.meet("a timer goes before an event", true);
                report.require("Nothing starves: events", ahead.insert(timer.name), || {
                    format!("event {next} waits twice for {timer:?}")
                });
            }
            _ => {}
        }
    }
}

/// For each visit, the earliest and the latest time at which the step that began it can have ended.
fn step_ends(trace: &Trace) -> BTreeMap<Visit, (Duration, Duration)> {
    let (mut ends, mut open, mut last) = (BTreeMap::new(), Vec::new(), Duration::ZERO);
    let mut is_in_a_body = false;
    for &(time, ref entry) in &trace.entries {
        match entry {
            Entry::Built(visit) => {
                open.push(*visit);
                last = time;
            }
            Entry::Worked | Entry::Called => last = time,
            Entry::Noted("a child is stepped") => is_in_a_body = true,
            Entry::Asked { .. } if is_in_a_body => {}
            Entry::Ended(..) | Entry::Fired(..) | Entry::Asked { .. } => {
                ends.extend(open.drain(..).map(|visit| (visit, (last, time))));
                is_in_a_body = false;
            }
            _ => {}
        }
    }
    ends
}

/// The delay as the clock counts it.
fn in_ticks(timer: &Timer, tick: Duration) -> Duration {
    let ticks = (timer.delay.as_nanos() / tick.as_nanos()) as u32;
    tick * ticks.max((timer.repeats || !timer.delay.is_zero()).into())
}

fn no_timer_starves(trace: &Trace, report: &mut Report) {
    let (ends, mut line) = (step_ends(trace), Line::default());
    let (mut last_fired, mut passed_over) = (BTreeMap::new(), BTreeSet::new());
    let (mut running, mut called): (&[Timer], _) = (&[], Duration::ZERO);
    for &(time, ref entry) in &trace.entries {
        let is_overdue = |timer: &&Timer| match last_fired.get(&timer.visit) {
            Some(&fired) => timer.repeats && fired + in_ticks(timer, trace.tick) <= called,
            None => ends[&timer.visit].1 + in_ticks(timer, trace.tick) <= called,
        };
        if line.follow(entry) {
            for timer in running.iter().filter(is_overdue) {
                report.meet("an event goes before a timer", true);
                report.require("Nothing starves: timers", passed_over.insert(timer.visit), || {
                    format!("two events pass {timer:?}")
                });
            }
        }
        match entry {
            Entry::Called => called = time,
            Entry::Built(_) => running = &[],
            Entry::Fired(timer, _) => {
                last_fired.insert(timer.visit, time);
                passed_over.remove(&timer.visit);
            }
            Entry::Ended(end, Snapshot { timers, is_passing, .. }) => {
                let missed = timers.iter().find(is_overdue).filter(|_| *end == End::Nothing);
                report.require("A timer is never lost", missed.is_none(), || {
                    format!("the runner rests at {called:?} without {missed:?}")
                });
                running = if *is_passing { &[] } else { timers };
            }
            _ => {}
        }
    }
}

fn a_step_ends(trace: &Trace, report: &mut Report) {
    let mut last_fired = BTreeMap::new();
    for (time, entry) in &trace.entries {
        if let Entry::Fired(timer @ Timer { repeats: true, .. }, _) = entry {
            report.meet("a period is shorter than a tick", timer.delay < trace.tick);
            report.require(
                "A step ends",
                last_fired.insert(timer.name, time) != Some(time),
                || format!("{timer:?} fires twice at {time:?}"),
            );
        }
    }
}

fn a_timer_belongs_to_its_state(trace: &Trace, report: &mut Report) {
    let (ends, mut spent, mut is_terminal) = (step_ends(trace), BTreeSet::new(), false);
    for (time, entry) in &trace.entries {
        match entry {
            Entry::Ended(_, snapshot) => is_terminal = snapshot.is_terminal,
            Entry::Fired(timer, _) => {
                let due = ends[&timer.visit].0 + in_ticks(timer, trace.tick);
                report.require("A timer belongs to its state: time", due <= *time, || {
                    format!("{timer:?} fires at {time:?}, and is due at {due:?}")
                });
                let is_new = timer.repeats || spent.insert(timer.visit);
                report
                    .require("A timer belongs to its state: once", is_new, || format!("{timer:?}"));
                let is_taken = !is_terminal || timer.name == "every end";
                report.require("A timer belongs to its state: terminal", is_taken, || {
                    format!("{timer:?}")
                });
            }
            _ => {}
        }
        report.meet("the machine ends", is_terminal);
    }
}

fn is_deferral(entry: &Entry) -> Option<Ticket> {
    match *entry {
        Entry::Asked { ticket, guard, holds: true } if guard.ends_with("defers") => Some(ticket),
        _ => None,
    }
}

fn a_timer_is_never_lost_and_never_piles_up(trace: &Trace, report: &mut Report) {
    let (mut alive, mut deferred) = (BTreeMap::<Ticket, &str>::new(), None);
    for (_, entry) in &trace.entries {
        match entry {
            Entry::Fired(timer, ticket) => drop(alive.insert(*ticket, timer.name)),
            Entry::Returned(ticket) if deferred == Some(*ticket) => {
                report.meet("deferred events fill the queue", true);
                report.require("A timer is never lost", !alive.contains_key(ticket), || {
                    format!("the event of {} is refused for want of room", alive[ticket])
                });
            }
            Entry::Dropped(ticket) => {
                let name = alive.remove(ticket).filter(|_| deferred == Some(*ticket));
                let has_twin = name.is_none_or(|name| alive.values().any(|&other| other == name));
                report.meet("a timer fires while its event waits", name.is_some());
                report
                    .require("A timer is never lost", has_twin, || format!("{name:?} is dropped"));
            }
            Entry::Ended(..) => {
                let names: BTreeSet<_> = alive.values().collect();
                report.require("A timer never piles up", names.len() == alive.len(), || {
                    format!("{alive:?}")
                });
            }
            _ => {}
        }
        deferred = is_deferral(entry);
    }
}

/// An event is offered again only after a transition, which builds a state or passes one.
fn a_guard_is_asked_once(trace: &Trace, report: &mut Report) {
    let mut asked = BTreeSet::new();
    for (_, entry) in &trace.entries {
        match entry {
            Entry::Built(_) | Entry::Worked => asked.clear(),
            Entry::Asked { ticket, guard, .. } => {
                report.require("A guard is asked once", asked.insert((ticket, guard)), || {
                    format!("`{guard}` is asked twice about event {ticket}")
                });
            }
            _ => {}
        }
    }
}

fn a_passing_state_is_passed(trace: &Trace, report: &mut Report) {
    let mut is_passing = false;
    for (at, (_, entry)) in trace.entries.iter().enumerate() {
        let holds = match entry {
            Entry::Ended(end, snapshot) => {
                is_passing = snapshot.is_passing;
                report.meet("a step is interrupted in a passing state", is_passing);
                !is_passing || *end == End::Interrupted
            }
            Entry::Built(_) | Entry::Worked => {
                is_passing = false;
                true
            }
            Entry::Fired(..) | Entry::Asked { .. } | Entry::Returned(_) => !is_passing,
            _ => true,
        };
        report.require("A passing state is passed", holds, || format!("entry {at}"));
    }
}

fn no_event_is_lost(trace: &Trace, report: &mut Report) {
    const LAW: &str = "Every event is handled, returned or still waiting";
    let (mut owed, mut line) = (BTreeSet::new(), Line::default());
    let (mut deferred, mut last_deferred) = (BTreeSet::new(), None);
    for (_, entry) in &trace.entries {
        line.follow(entry);
        match entry {
            Entry::Sent(ticket) => drop(owed.insert(*ticket)),
            Entry::Handled(ticket) | Entry::Returned(ticket) | Entry::LeftOver(ticket) => {
                let has_room = deferred.len() < trace.capacity;
                let is_refused =
                    matches!(entry, Entry::Returned(_)) && last_deferred == Some(*ticket);
                report.require(LAW, !(owed.remove(ticket) && is_refused && has_room), || {
                    format!("event {ticket} is refused, although there is room to defer it")
                });
                let is_early = line.0.contains(ticket) && !matches!(entry, Entry::LeftOver(_));
                report.require(LAW, !is_early, || format!("event {ticket} jumps the queue"));
                deferred.remove(ticket);
            }
            // An exit hook runs before a `move` block, so an interrupted step may still hold its event.
            Entry::Asked { ticket, guard: "moves" | "turns", holds: true } => {
                owed.remove(ticket);
            }
            _ => {}
        }
        if let Entry::Asked { ticket, .. } = entry {
            deferred.remove(ticket);
        }
        last_deferred = is_deferral(entry);
        deferred.extend(last_deferred.filter(|ticket| owed.contains(ticket)));
    }
    report.meet("a step is interrupted", trace.entries.iter().any(is_interruption));
    report.require(LAW, owed.is_empty(), || format!("{owed:?} are gone"));
}

fn is_interruption((_, entry): &(Duration, Entry)) -> bool {
    matches!(entry, Entry::Ended(End::Interrupted, _))
}
