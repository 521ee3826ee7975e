//! The context. It decides at random what each rule does, how long that takes and whether it fails.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use enumaton::Rejected;
use enumaton_suite::{Random, pause};

use super::trace::{Entry, Ticket, Timer, Visit};

pub enum Clock {
    /// Stands still during a call.
    Manual(Cell<Duration>),
    Tokio(tokio::time::Instant),
    Real(std::time::Instant),
}

pub struct Log {
    pub clock: Clock,
    pub entries: RefCell<Vec<(Duration, Entry)>>,
}

impl Log {
    pub fn now(&self) -> Duration {
        match &self.clock {
            Clock::Manual(now) => now.get(),
            Clock::Tokio(start) => start.elapsed(),
            Clock::Real(start) => start.elapsed(),
        }
    }

    pub fn record(&self, entry: Entry) {
        self.entries.borrow_mut().push((self.now(), entry));
    }
}

pub enum Event {
    Job(Job),
    /// A terminal state refuses this one.
    Pulse(Job),
}

pub struct Job(pub Ticket, Rc<Log>);

impl Event {
    pub fn job(&self) -> &Job {
        let (Self::Job(job) | Self::Pulse(job)) = self;
        job
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.1.record(Entry::Dropped(self.0));
    }
}

pub struct Failure;

impl<Kind> From<Rejected<Kind, Event>> for Failure {
    fn from(rejected: Rejected<Kind, Event>) -> Self {
        let Job(ticket, log) = rejected.event.job();
        log.record(Entry::Returned(*ticket));
        Self
    }
}

/// A stay in a state or a group, and the delay of its timer.
#[derive(Clone, Copy)]
pub struct Stay(pub Visit, pub Duration);

impl Stay {
    pub fn timer(self, name: &'static str) -> Timer {
        Timer { name, visit: self.0, delay: self.1, repeats: name.starts_with("every") }
    }
}

/// Each run has its own, so that some are ruled by one hardship. All are odds in sixteen.
pub struct Weather {
    pub defers: usize,
    pub stays: usize,
    pub is_slow: usize,
    pub is_interrupted: usize,
    pub has_tiny_delay: usize,
    pub floods: usize,
}

pub struct World {
    pub log: Rc<Log>,
    pub weather: Weather,
    /// The scale of delays and of work.
    pub unit: Duration,
    random: RefCell<Random>,
    serial: Cell<usize>,
}

impl World {
    pub fn new(seed: u64, clock: Clock, unit: Duration) -> Self {
        let mut random = Random(seed);
        let mut odds = |choices: [usize; 4]| choices[random.below(4)];
        let weather = Weather {
            defers: odds([0, 2, 8, 14]),
            stays: odds([0, 4, 12, 15]),
            is_slow: odds([0, 0, 4, 16]),
            is_interrupted: odds([0, 0, 1, 4]),
            has_tiny_delay: odds([0, 4, 12, 16]),
            floods: odds([0, 1, 4, 16]),
        };
        let log = Rc::new(Log { clock, entries: RefCell::default() });
        Self { log, weather, unit, random: RefCell::new(random), serial: Cell::new(0) }
    }

    pub fn below(&self, end: usize) -> usize {
        self.random.borrow_mut().below(end)
    }

    pub fn chance(&self, odds: usize) -> bool {
        self.below(16) < odds
    }

    pub fn some_time(&self) -> Duration {
        self.unit * (1 + self.below(6) as u32)
    }

    fn serial(&self) -> usize {
        self.serial.replace(self.serial.get() + 1)
    }

    pub fn job(&self) -> Job {
        Job(self.serial(), Rc::clone(&self.log))
    }

    pub fn stay(&self) -> Stay {
        let tiny = [Duration::ZERO, Duration::from_nanos(1), self.unit / 2][self.below(3)];
        let delay = if self.chance(self.weather.has_tiny_delay) { tiny } else { self.some_time() };
        let visit = self.serial();
        self.log.record(Entry::Built(visit));
        Stay(visit, delay)
    }

    pub fn fire(&self, stay: Stay, name: &'static str) -> Job {
        let job = self.job();
        self.log.record(Entry::Fired(stay.timer(name), job.0));
        job
    }

    /// A guard whose answer changes each time that it is asked.
    pub fn ask(&self, job: &Job, guard: &'static str, odds: usize) -> bool {
        let holds = self.chance(odds);
        self.log.record(Entry::Asked { ticket: job.0, guard, holds });
        holds
    }

    pub fn defers(&self, job: &Job, guard: &'static str) -> bool {
        self.ask(job, guard, self.weather.defers)
    }

    pub fn handle(&self, job: Job) {
        self.log.record(Entry::Handled(job.0));
    }

    pub fn note(&self, hardship: &'static str) {
        self.log.record(Entry::Noted(hardship));
    }

    pub fn try_to(&self, hardship: &'static str) -> Result<(), Failure> {
        if self.chance(6) {
            self.note(hardship);
            return Err(Failure);
        }
        Ok(())
    }

    pub fn work(&self) {
        if matches!(self.log.clock, Clock::Real(_)) && self.chance(self.weather.is_slow) {
            std::thread::sleep(self.some_time());
        }
        self.log.record(Entry::Worked);
        if self.chance(self.weather.is_interrupted) {
            // Unlike `panic!`, this prints nothing.
            std::panic::resume_unwind(Box::new(Failure));
        }
    }

    pub async fn work_async(&self) {
        match self.log.clock {
            _ if !self.chance(self.weather.is_slow) => {}
            Clock::Tokio(_) => tokio::time::sleep(self.some_time()).await,
            _ => pause().await,
        }
        self.log.record(Entry::Worked);
    }
}
