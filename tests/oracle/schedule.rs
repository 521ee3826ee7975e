//! What a `Runner` promises, on top of the interpreter and with plain lists.

use std::time::Duration;

use crate::chart::Action;
use crate::interpreter::{Alarm, Instance, Owner, Place, Scene};
use crate::world::{Entry, Outcome};

pub struct Waiting {
    pub event: usize,
    pub name: String,
    /// Which timer it is from.
    pub timer: Option<String>,
    /// For a timer rule, which is no event: the regions that lead to it, and its body.
    pub rule: Option<(Vec<(usize, usize)>, Action)>,
}

fn identity(place: &Place, alarm: &Alarm) -> String {
    format!("{:?} {}", place.path, alarm.name)
}

pub struct Schedule<'a> {
    pub machine: Instance<'a>,
    pub ledger: Vec<Entry>,
    since: Option<Duration>,
    has_started: bool,
    /// The turns that timers have taken before the next pushed event.
    turns: Vec<String>,
    has_repeated: bool,
    /// Deferred since the last transition, and so older than those in `released`.
    held: Vec<Waiting>,
    released: Vec<Waiting>,
    pushed: Vec<Waiting>,
}

impl<'a> Schedule<'a> {
    pub fn new(machine: Instance<'a>, since: Option<Duration>) -> Self {
        let (ledger, has_started, turns, has_repeated, held, released, pushed) = Default::default();
        Self { machine, ledger, since, has_started, turns, has_repeated, held, released, pushed }
    }

    pub fn waiting(&self) -> impl Iterator<Item = &Waiting> {
        self.held.iter().chain(&self.released).chain(&self.pushed)
    }

    fn has_room(&self) -> bool {
        self.waiting().filter(|waiting| waiting.timer.is_none()).count()
            < self.machine.chart().capacity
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

    pub fn timers(&mut self) -> Option<Vec<(String, Option<Duration>)>> {
        let timers = self.machine.alarms().into_iter().map(|(place, alarm)| {
            let path = place.path.iter().map(|(state, region)| format!("S{state}.{region}."));
            (path.chain([alarm.stored_name.clone()]).collect(), alarm.due)
        });
        self.has_started.then(|| timers.collect())
    }

    pub fn step(&mut self, scene: &mut Scene) -> Option<Outcome> {
        if !self.has_started && self.start(scene) == Outcome::Failed {
            return Some(Outcome::Failed);
        }
        loop {
            let (waiting, is_terminals_timer) = self.next(scene)?;
            scene.has_moved = false;
            let mut outcome = match &waiting.rule {
                Some((path, body)) => self.machine.fire(path, *body, scene),
                None => self.machine.handle(waiting.event, scene),
            };
            if outcome == Outcome::Deferred {
                let deferred = || self.held.iter().chain(&self.released);
                let has_twin =
                    deferred().any(|other| other.timer.is_some() && other.timer == waiting.timer);
                let pushed = deferred().filter(|other| other.timer.is_none()).count();
                let is_last_place = pushed + 1 >= self.machine.chart().capacity;
                scene.met.count("deferring would take the last place", is_last_place);
                scene.met.count("a timer's event is deferred in a full queue", !self.has_room());
                scene.met.count("a timer's event is waiting already", has_twin);
                if has_twin {
                    self.ledger.push(("spent", waiting.name));
                    continue;
                }
                if waiting.timer.is_some() || !is_last_place {
                    scene.met.count("a timer's event is deferred", waiting.timer.is_some());
                    scene.met.count("deferred again before others", !self.released.is_empty());
                    self.held.push(waiting);
                    continue;
                }
                outcome = Outcome::Refused;
            }
            if outcome == Outcome::Refused && is_terminals_timer {
                self.ledger.push(("spent", waiting.name));
                continue;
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
            self.ledger.extend(waiting.rule.is_none().then_some(("spent", waiting.name)));
            return Some(outcome);
        }
    }

    fn start(&mut self, scene: &mut Scene) -> Outcome {
        self.has_started = true;
        if self.since.is_none() {
            self.machine.enter(&[], &mut scene.world);
        }
        self.machine.start_timers(&[], true, self.since.unwrap_or(scene.now), &scene.world);
        scene.has_moved = false;
        let outcome = self.machine.settle(scene);
        scene.met.count("the first step fails", outcome == Outcome::Failed);
        scene.met.count("a resumed state moves on", self.since.is_some() && scene.has_moved);
        outcome
    }

    /// Also says whether the event is from a timer that fires in a terminal state.
    fn next(&mut self, scene: &mut Scene) -> Option<(Waiting, bool)> {
        for (place, alarm) in self.machine.alarms() {
            if std::mem::take(&mut alarm.is_new) && alarm.period.is_some() && self.has_repeated {
                self.turns.push(identity(&place, alarm));
            }
        }
        if !self.released.is_empty() {
            let is_due = self.deadline().is_some_and(|due| due <= scene.now);
            scene.met.count("a released event goes before a due timer", is_due);
            return Some((self.released.remove(0), false));
        }
        self.fire(scene).or_else(|| {
            self.turns.clear();
            self.has_repeated = false;
            (!self.pushed.is_empty()).then(|| (self.pushed.remove(0), false))
        })
    }

    fn fire(&mut self, Scene { now, met, .. }: &mut Scene) -> Option<(Waiting, bool)> {
        let (mut due, overtakes) = (self.machine.alarms(), !self.pushed.is_empty());
        met.count("a timer is not yet due", due.iter().any(|(_, alarm)| alarm.due > Some(*now)));
        due.retain(|(_, alarm)| alarm.due.is_some_and(|due| due <= *now));
        let gives_way = |place: &Place, alarm: &Alarm| {
            overtakes && self.turns.contains(&identity(place, alarm))
        };
        for (repeats, situation) in
            [(true, "an `every` gives way"), (false, "an `after` gives way")]
        {
            let mut waiting = due.iter().filter(|(place, alarm)| gives_way(place, alarm));
            met.count(situation, waiting.any(|(_, alarm)| alarm.period.is_some() == repeats));
        }
        due.retain(|(place, alarm)| !gives_way(place, alarm));
        due.sort_by_key(|(_, alarm)| alarm.due);
        let ((place, alarm), others) = due.split_first_mut()?;
        let (path, deadline) = (&place.path, alarm.due?);
        for (Place { path: other_path, .. }, other) in
            others.iter().filter(|(_, other)| other.due == alarm.due)
        {
            let is_same_machine = path == other_path;
            met.count("a tie in one state", is_same_machine && alarm.owner == other.owner);
            met.count("a tie with a group", is_same_machine && alarm.owner != other.owner);
            met.count("a tie with a child", !is_same_machine && other_path.starts_with(path));
            met.count("a tie between regions", !other_path.starts_with(path));
        }
        met.count("a timer fires on time", deadline == *now);
        met.count("a timer goes before a pushed event", !self.pushed.is_empty());
        met.count("a grandchild's timer fires", path.len() > 1);
        met.count("a timer fires for good", alarm.period.is_none());
        met.count("a timer fires in a terminal state", place.is_terminal);
        self.turns.extend((overtakes || alarm.is_immediate).then(|| identity(place, alarm)));
        self.has_repeated |= overtakes && alarm.period.is_some();
        alarm.due = alarm.period.map(|period| {
            let missed = (*now - deadline).as_nanos() / period.as_nanos();
            met.count("periods are skipped", missed > 0);
            met.count("a period of zero", period == Duration::from_nanos(1));
            deadline + Duration::from_nanos(((missed + 1) * period.as_nanos()) as u64)
        });
        let rule = alarm.body.map(|body| (path.clone(), body));
        met.count("a child's timer rule", rule.is_some() && !path.is_empty());
        met.count("a group's timer rule", rule.is_some() && matches!(alarm.owner, Owner::Group(_)));
        met.count("the enum's timer rule", alarm.owner == Owner::Enum);
        met.count("a timer rule with `move`", matches!(alarm.body, Some(Action::Move { .. })));
        self.ledger.extend(rule.is_none().then(|| ("fired", alarm.name.clone())));
        let timer = Some(identity(place, alarm));
        Some((
            Waiting { event: alarm.event, name: alarm.name.clone(), timer, rule },
            place.is_terminal,
        ))
    }
}
