//! Each machine in a `Runner`, on a made-up clock.

use std::collections::BTreeSet;
use std::time::Duration;

use enumaton::{Runner, StateMachine};
use enumaton_suite::Random;

use crate::chart::{self, EVENTS};
use crate::derived::{Running, Subject, machines};
use crate::interpreter::{Instance, Scene};
use crate::schedule::{Schedule, Waiting};
use crate::world::{Event, World, YEAR, take_ledger};

#[test]
fn runners_lose_nothing_and_keep_the_order() {
    let (charts, mut scene) = (chart::charts(), Scene::default());
    for (id, mut machine) in machines().into_iter().enumerate() {
        let mut random = Random(id as u64 + 2_000);
        for round in 0..30 {
            machine.reset();
            scene.now = Duration::from_secs(1);
            let (mut model, mut since) = (Instance::new(&charts, id, 0), None);
            for life in 0..3 {
                let mut trial = Trial {
                    real: machine.run(since),
                    model: Schedule::new(model, since),
                    scene: &mut scene,
                    unaccounted: BTreeSet::new(),
                    history: format!("M{id}, round {round}, life {life}, since {since:?}"),
                };
                trial.run(&mut random);
                since = trial.model.entered_at().filter(|_| !random.one_in(4));
                (machine, model) = trial.stop();
            }
        }
    }
    scene.met.assert_all_met(47);
}

/// The life of one runner, beside its model.
struct Trial<'a, 's> {
    real: Box<dyn Running>,
    model: Schedule<'a>,
    scene: &'s mut Scene,
    /// The events that the runner took and has not handled. The model has no say in this.
    unaccounted: BTreeSet<String>,
    history: String,
}

impl<'a> Trial<'a, '_> {
    fn run(&mut self, random: &mut Random) {
        let eagerness = 1 + random.below(4);
        for serial in 0..random.below(60) {
            self.compare_views();
            if random.below(8) < eagerness {
                self.push(random.below(EVENTS), format!("pushed {serial}"));
            } else {
                self.move_clock(random);
                self.step(random.below(256) as u8);
            }
        }
        self.compare_views();
    }

    fn move_clock(&mut self, random: &mut Random) {
        let (before, deadline) = (self.scene.now, self.model.deadline());
        let some = Duration::from_millis(random.below(8) as u64);
        let now = match random.below(16) {
            0 => before.saturating_sub(some),
            1 | 2 => deadline.unwrap_or(before),
            3 => deadline.map_or(before, |due| due.saturating_sub(Duration::from_nanos(1))),
            4 if before < YEAR && random.one_in(20) => before + 150 * YEAR,
            4..8 => before + some,
            _ => before,
        };
        self.scene.met.count("the clock goes backwards", now < before);
        self.scene.met.count("over a century passes", now > before + 101 * YEAR);
        self.scene.now = now;
    }

    fn push(&mut self, event: usize, name: String) {
        self.history += &format!("\npush E{event} as {name}");
        let refused = self.real.push(Event::new(event, &name)).err();
        let has_room =
            self.model.push(Waiting { event, name: name.clone(), timer: None, rule: None });
        assert_eq!(
            refused.as_ref().map(Event::name),
            (!has_room).then_some(&*name),
            "{}",
            self.history
        );
        assert_eq!(take_ledger(), [], "{}", self.history);
        self.scene.met.count("the queue is full", !has_room);
        self.unaccounted.extend(has_room.then_some(name));
        drop(refused);
        take_ledger();
    }

    fn step(&mut self, flags: u8) {
        let now = self.scene.now;
        self.history +=
            &format!("\nstep {:?} at {now:?} with flags {flags:08b}", self.model.machine);
        let mut world = World::new(flags);
        self.scene.world = World::new(flags);
        let (outcome, ledger) = (self.real.step(now, &mut world), take_ledger());
        let expected = self.model.step(self.scene);
        assert_eq!(
            (outcome, &ledger, &world),
            (expected, &std::mem::take(&mut self.model.ledger), &self.scene.world),
            "{}",
            self.history,
        );
        for (what, name) in &ledger {
            if *what == "spent" && name.starts_with("pushed") {
                assert!(self.unaccounted.remove(name), "{}", self.history);
            }
        }
        self.history += &format!(": {outcome:?} {ledger:?}");
    }

    fn compare_views(&mut self) {
        let (machine, deadline, entered_at) = self.real.view();
        let model = &mut self.model;
        let (timers, waiting) = self.real.stored();
        assert!(
            model.timers().is_none_or(|expected| expected == timers),
            "{timers:?} {}",
            self.history
        );
        assert!(
            waiting.iter().eq(model.waiting().map(|waiting| &waiting.name)),
            "{}",
            self.history
        );
        assert_eq!(
            (format!("{machine:?}"), deadline, entered_at),
            (format!("{:?}", model.machine), model.deadline(), model.entered_at()),
            "{}",
            self.history,
        );
    }

    fn stop(self) -> (Box<dyn Subject>, Instance<'a>) {
        let (machine, events) = self.real.stop();
        let mut names: Vec<_> = events.iter().map(Event::name).collect();
        let expected: Vec<_> = self.model.waiting().map(|waiting| &*waiting.name).collect();
        assert_eq!(names, expected, "{}", self.history);
        assert_eq!(format!("{machine:?}"), format!("{:?}", self.model.machine));
        assert_eq!(take_ledger(), [], "{}", self.history);
        self.scene.met.count("several events are left over", names.len() > 1);
        names.retain(|name| name.starts_with("pushed"));
        names.sort_unstable();
        assert_eq!(names, Vec::from_iter(&self.unaccounted), "{}", self.history);
        drop(events);
        take_ledger();
        (machine, self.model.machine)
    }
}

#[test]
fn a_repeating_timer_that_restarts_itself_starves_nothing() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Poller {
        #[state(every(Duration::from_secs(1)) => Tick)]
        #[on(Tick => Polling, Stop => Stopped)]
        Polling,
        #[state(terminal)]
        Stopped,
    }

    let mut runner = Runner::resume(Poller::Polling, Duration::ZERO);
    runner.push(PollerEvent::Stop).unwrap();
    for (late, expected) in [(2, Poller::Polling), (4, Poller::Stopped)] {
        assert_eq!(runner.step(Duration::from_secs(late), &mut ()), Some(Ok(())));
        assert_eq!(runner.machine(), &expected);
    }
}
