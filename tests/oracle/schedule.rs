//! What a `Runner` promises, on top of the interpreter and with plain lists.

use std::time::Duration;

use crate::interpreter::{Alarm, Instance, Scene};
use crate::world::{Entry, Outcome};

pub struct Waiting {
    pub event: usize,
    pub name: String,
}

pub struct Schedule<'a> {
    pub machine: Instance<'a>,
    pub ledger: Vec<Entry>,
    since: Option<Duration>,
    has_started: bool,
    /// A repeating timer has gone before the next pushed event.
    is_overtaken: bool,
    /// Deferred since the last transition, and so older than those in `released`.
    held: Vec<Waiting>,
    released: Vec<Waiting>,
    pushed: Vec<Waiting>,
}

impl<'a> Schedule<'a> {
    pub fn new(machine: Instance<'a>, since: Option<Duration>) -> Self {
        let (ledger, has_started, is_overtaken, held, released, pushed) = Default::default();
        Self { machine, ledger, since, has_started, is_overtaken, held, released, pushed }
    }

    pub fn waiting(&self) -> impl Iterator<Item = &Waiting> {
        self.held.iter().chain(&self.released).chain(&self.pushed)
    }

    fn has_room(&self) -> bool {
        self.waiting().count() < self.machine.chart().capacity
    }

    pub fn push(&mut self, waiting: Waiting) -> bool {
        let has_room = self.has_room();
        self.pushed.extend(has_room.then_some(waiting));
        has_room
    }

    pub fn entered_at(&self) -> Option<Duration> {
        if self.has_started { self.machine.entered_at } else { self.since }
    }

    pub fn deadline(&mut self) -> Option<Duration> {
        let deadlines = self.machine.alarms().into_iter().filter_map(|(_, alarm)| alarm.due);
        deadlines.min().filter(|_| self.has_started)
    }

    pub fn step(&mut self, scene: &mut Scene) -> Option<Outcome> {
        if !self.has_started && self.start(scene) == Outcome::Failed {
            return Some(Outcome::Failed);
        }
        loop {
            let waiting = self.next(scene)?;
            scene.has_moved = false;
            let mut outcome = self.machine.handle(waiting.event, scene);
            if outcome == Outcome::Deferred {
                let deferred = self.held.len() + self.released.len();
                let is_last_place = deferred + 1 >= self.machine.chart().capacity;
                scene.met.count("deferring would take the last place", is_last_place);
                scene.met.count("no room to defer a timer's event", !self.has_room());
                if !is_last_place && self.has_room() {
                    scene.met.count("a timer's event is deferred", waiting.name.contains("timer"));
                    scene.met.count("deferred again before others", !self.released.is_empty());
                    self.held.push(waiting);
                    continue;
                }
                outcome = Outcome::Refused;
            }
            if scene.has_moved {
                let releases = !self.held.is_empty();
                let is_inner = self.machine.entered_at != Some(scene.now);
                scene.met.count("a child's transition releases", releases && is_inner);
                scene.met.count("a failed step releases", releases && outcome == Outcome::Failed);
                scene.met.count("released twice over", releases && !self.released.is_empty());
                self.released.splice(..0, self.held.drain(..));
            }
            if outcome == Outcome::Refused {
                self.ledger.push(("returned", waiting.name.clone()));
            }
            self.ledger.push(("spent", waiting.name));
            return Some(outcome);
        }
    }

    fn start(&mut self, scene: &mut Scene) -> Outcome {
        self.has_started = true;
        if self.since.is_none() {
            self.machine.enter(&[], &mut scene.world);
        }
        self.machine.start_timers(&[], self.since.unwrap_or(scene.now), &scene.world);
        scene.has_moved = false;
        let outcome = self.machine.settle(scene);
        scene.met.count("the first step fails", outcome == Outcome::Failed);
        scene.met.count("a resumed state moves on", self.since.is_some() && scene.has_moved);
        outcome
    }

    fn next(&mut self, scene: &mut Scene) -> Option<Waiting> {
        if !self.released.is_empty() {
            let is_due = self.deadline().is_some_and(|due| due <= scene.now);
            scene.met.count("a released event goes before a due timer", is_due);
            return Some(self.released.remove(0));
        }
        self.fire(scene).or_else(|| {
            let first = (!self.pushed.is_empty()).then(|| self.pushed.remove(0))?;
            self.is_overtaken = false;
            Some(first)
        })
    }

    fn fire(&mut self, Scene { now, met, .. }: &mut Scene) -> Option<Waiting> {
        let mut due = self.machine.alarms();
        if !self.is_overtaken {
            due.iter_mut().for_each(|(_, alarm)| alarm.has_a_turn = true);
        }
        met.count("a timer is not yet due", due.iter().any(|(_, alarm)| alarm.due > Some(*now)));
        due.retain(|(_, alarm)| alarm.due.is_some_and(|due| due <= *now));
        let gives_way =
            |alarm: &Alarm| self.is_overtaken && alarm.period.is_some() && !alarm.has_a_turn;
        met.count("a repeating timer gives way", due.iter().any(|(_, alarm)| gives_way(alarm)));
        due.retain(|(_, alarm)| !gives_way(alarm));
        due.sort_by_key(|(_, alarm)| alarm.due);
        let ((path, alarm), others) = due.split_first_mut()?;
        let deadline = alarm.due?;
        for (other_path, other) in others.iter().filter(|(_, other)| other.due == alarm.due) {
            let is_same_machine = path == other_path;
            met.count("a tie in one state", is_same_machine && alarm.group == other.group);
            met.count("a tie with a group", is_same_machine && alarm.group != other.group);
            met.count("a tie with a child", !is_same_machine && other_path.starts_with(path));
            met.count("a tie between regions", !other_path.starts_with(path));
        }
        met.count("a timer fires on time", deadline == *now);
        met.count("a timer goes before a pushed event", !self.pushed.is_empty());
        met.count("a grandchild's timer fires", path.len() > 1);
        met.count("a timer fires for good", alarm.period.is_none());
        self.is_overtaken |= alarm.period.is_some() && !self.pushed.is_empty();
        alarm.has_a_turn = false;
        alarm.due = alarm.period.map(|period| {
            let missed = (*now - deadline).as_nanos() / period.as_nanos();
            met.count("periods are skipped", missed > 0);
            met.count("a period of zero", period == Duration::from_nanos(1));
            deadline + Duration::from_nanos(((missed + 1) * period.as_nanos()) as u64)
        });
        self.ledger.push(("fired", alarm.name.clone()));
        Some(Waiting { event: alarm.event, name: alarm.name.clone() })
    }
}
