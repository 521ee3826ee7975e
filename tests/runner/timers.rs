use std::time::{Duration, Instant, SystemTime};

use enumaton::{Runner, StateMachine};

use crate::{drain, secs};

type Heard = Vec<&'static str>;

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Heard)]
#[events(Dial, Up, Poke, Again, Warn, Retry, GiveUp, Beat)]
#[group(Trying = Dialing | Backoff, after(secs(20)) => GiveUp, on(GiveUp => Idle))]
#[on(Poke => { ctx.push("poke"); stay }, _ => reject)]
enum Link {
    #[on(Dial => Dialing)]
    Idle,
    #[state(after(secs(8)) => Retry, after(secs(3)) => Warn)]
    #[on(Warn => { ctx.push("warn"); stay }, Retry => Backoff, Again => Dialing, Up => Open)]
    Dialing,
    #[state(after(secs(7)) => Dial)]
    #[on(Dial => Dialing)]
    Backoff,
    #[state(every(secs(10)) => Beat)]
    #[on(Beat => { ctx.push("beat"); stay }, GiveUp => Idle)]
    Open,
}

/// A runner can be a field.
struct Bench {
    runner: Runner<Link, LinkEvent, Duration>,
    heard: Heard,
}

impl Bench {
    fn new(link: Link) -> Self {
        let mut bench = Self { runner: Runner::new(link), heard: Heard::new() };
        bench.run(0, []);
        bench
    }

    /// Gives the next deadline.
    fn run<const N: usize>(&mut self, now: u64, events: [LinkEvent; N]) -> Option<u64> {
        events.into_iter().for_each(|event| self.runner.push(event).unwrap());
        let results = drain(|| self.runner.step(secs(now), &mut self.heard));
        assert!(results.iter().all(Result::is_ok), "{results:?}");
        self.runner.deadline().map(|deadline| deadline.as_secs())
    }
}

#[test]
fn staying_keeps_a_timer_and_entering_again_restarts_it() {
    let mut bench = Bench::new(Link::Dialing);
    assert_eq!(bench.run(2, [LinkEvent::Poke]), Some(3));
    assert_eq!(bench.run(3, []), Some(8));
    assert_eq!(bench.run(4, [LinkEvent::Again]), Some(7));
    assert_eq!((bench.runner.entered_at(), bench.heard), (Some(secs(4)), vec!["poke", "warn"]));
}

#[test]
fn a_groups_timer_runs_on_inside_the_group_and_ends_outside() {
    let mut bench = Bench::new(Link::Dialing);
    assert_eq!([8, 15, 18].map(|now| bench.run(now, [])), [Some(15), Some(18), Some(20)]);
    assert_eq!((bench.run(20, []), bench.runner.machine()), (None, &Link::Idle));
    assert_eq!(bench.run(21, [LinkEvent::Dial, LinkEvent::Up]), Some(31));
}

#[test]
fn a_late_step_fires_in_order_and_before_pushed_events() {
    let mut bench = Bench::new(Link::Dialing);
    assert_eq!(bench.run(100, [LinkEvent::Poke]), None);
    assert_eq!((bench.runner.machine(), bench.heard), (&Link::Idle, vec!["warn", "poke"]));
}

#[test]
fn every_keeps_its_phase_and_skips_what_was_missed() {
    let mut bench = Bench::new(Link::Open);
    assert_eq!([9, 10, 57].map(|now| bench.run(now, [])), [Some(10), Some(20), Some(60)]);
    assert_eq!(bench.heard, ["beat", "beat"]);
}

#[test]
fn every_cannot_starve_a_pushed_event() {
    let Bench { mut runner, mut heard } = Bench::new(Link::Open);
    runner.push(LinkEvent::Poke).unwrap();
    for now in [10, 20, 30] {
        runner.step(secs(now), &mut heard).unwrap().unwrap();
    }
    assert_eq!(heard, ["beat", "poke", "beat"]);
}

#[test]
fn a_clock_that_goes_backwards_fires_nothing() {
    let mut bench = Bench::new(Link::Open);
    assert_eq!([10, 4, 0, 10].map(|now| bench.run(now, [])), [Some(20); 4]);
    assert_eq!(bench.heard, ["beat"]);
}

#[test]
fn a_resumed_state_counts_from_when_it_was_entered() {
    let mut runner = Runner::resume(Link::Backoff, SystemTime::UNIX_EPOCH + secs(100));
    assert_eq!(runner.step(SystemTime::UNIX_EPOCH + secs(106), &mut Heard::new()), None);
    assert_eq!(runner.deadline(), Some(SystemTime::UNIX_EPOCH + secs(107)));
}

#[test]
fn scheduled_event_gives_the_shortest_of_the_states_own() {
    let heard = Heard::new();
    assert_eq!(Link::Dialing.scheduled_event(&heard), Some((secs(3), LinkEvent::Warn)));
    assert_eq!(Link::Open.scheduled_event(&heard), None);
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(output = u32)]
#[events(Ring(u32), Count)]
enum Alarm {
    #[state(terminal, after(*delay) => Ring(*count), every(*period) => Count)]
    #[on(Ring(seen) => (stay, seen), Count => { *count += 1; *delay = Duration::ZERO; stay })]
    Set { delay: Duration, period: Duration, count: u32 },
}

#[test]
fn the_delay_is_worked_out_at_the_start_and_the_event_at_the_end() {
    let mut runner = Runner::new(Alarm::Set { delay: secs(5), period: secs(2), count: 0 });
    let steps = (0..=5).flat_map(|now| drain(|| runner.step(secs(now), &mut ())));
    assert_eq!(steps.map(Result::unwrap).collect::<Vec<_>>(), [None, None, Some(2)]);
}

#[test]
fn the_longest_delay_never_fires_and_the_shortest_period_ends() {
    let (now, never) = (Instant::now(), Duration::MAX);
    let mut runner = Runner::new(Alarm::Set { delay: never, period: never, count: 0 });
    assert!(runner.step(now, &mut ()).is_none() && runner.deadline().is_none());

    let mut runner = Runner::new(Alarm::Set { delay: never, period: Duration::ZERO, count: 0 });
    assert_eq!([0, 1].map(|at| drain(|| runner.step(now + secs(at), &mut ())).len()), [0, 1]);
}

#[test]
fn a_step_at_the_end_of_time_fires_each_timer_once() {
    let mut runner = Runner::new(Alarm::Set { delay: secs(1), period: secs(1), count: 0 });
    assert!(runner.step(Duration::ZERO, &mut ()).is_none());
    assert_eq!(drain(|| runner.step(Duration::MAX, &mut ())).len(), 2);
}

#[derive(Debug, PartialEq, StateMachine)]
#[events(Flip, Stop)]
#[on(_ => reject)]
enum Sign {
    #[state(after(secs(10)) => Stop)]
    #[on(Stop => Off)]
    On(#[nested] Lamp, #[nested] Lamp),
    #[state(terminal)]
    Off,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = SignEvent)]
#[on(_ => reject)]
enum Lamp {
    #[state(after(secs(*_0)) => Flip)]
    #[on(Flip if *_0 > 3 => Lit(*_0 - 1))]
    Lit(u64),
}

#[test]
fn each_region_has_its_timer_and_the_parents_runs_on() {
    let mut runner = Runner::new(Sign::On(Lamp::Lit(6), Lamp::Lit(2)));
    let deadlines = [0, 2, 7, 10].map(|now| {
        drain(|| runner.step(secs(now), &mut ()));
        (
            runner.deadline().map(|deadline| deadline.as_secs()),
            runner.entered_at().unwrap().as_secs(),
        )
    });
    assert_eq!(deadlines, [(Some(2), 0), (Some(7), 0), (Some(10), 0), (None, 10)]);
}
