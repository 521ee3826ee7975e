//! The smallest program that tests each law. `simulation` checks them at random.

use std::cell::Cell;
use std::ops::Add;
use std::time::Duration;

use enumaton::{Rejected, Runner, StateMachine};
use enumaton_suite::{block_on, pause, poll_times};

use crate::{drain, secs};

const ZERO: Duration = Duration::ZERO;

#[derive(Debug, PartialEq, StateMachine)]
#[on(Stop => Stopped)]
enum Relay {
    #[state(after(*_0) => Pass)]
    #[on(Pass => Second(*_0))]
    First(Duration),
    #[state(after(*_0) => Pass)]
    #[on(Pass => First(*_0))]
    Second(Duration),
    #[state(terminal)]
    Stopped,
}

#[test]
fn an_event_waits_once_for_each_of_the_timers_that_restart_one_another() {
    let mut runner = Runner::resume(Relay::First(secs(1)), ZERO);
    runner.push(RelayEvent::Stop).unwrap();
    let kinds = [2, 4, 6].map(|now| {
        runner.step(secs(now), &mut ()).unwrap().unwrap();
        runner.machine().kind()
    });
    assert_eq!(kinds, [RelayKind::Second, RelayKind::First, RelayKind::Stopped]);
}

#[test]
fn an_event_is_next_when_timers_without_a_delay_go_round() {
    let mut runner = Runner::new(Relay::First(ZERO));
    (0..5).for_each(|_| runner.step(ZERO, &mut ()).unwrap().unwrap());
    runner.push(RelayEvent::Stop).unwrap();
    assert_eq!((runner.step(ZERO, &mut ()), runner.machine()), (Some(Ok(())), &Relay::Stopped));
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Millis(u128);

impl Add<Duration> for Millis {
    type Output = Self;

    fn add(self, duration: Duration) -> Self {
        Self(self.0 + duration.as_millis())
    }
}

#[test]
fn a_delay_shorter_than_a_tick_takes_one() {
    #[derive(StateMachine)]
    enum Sampler {
        #[state(terminal, every(Duration::from_micros(500)) => Sample)]
        #[on(Sample => stay)]
        On,
    }

    let mut sampler = Runner::new(Sampler::On);
    let mut relay = Runner::new(Relay::First(Duration::from_micros(500)));
    for (now, steps) in [(0, 0), (1, 1), (2, 1), (9, 1)] {
        assert_eq!(drain(|| sampler.step(Millis(now), &mut ())).len(), steps);
        assert_eq!(drain(|| relay.step(Millis(now), &mut ())).len(), steps);
        assert_eq!([sampler.deadline(), relay.deadline()], [Some(Millis(now + 1)); 2]);
    }
}

#[derive(Debug, PartialEq, StateMachine)]
#[events(Assign(Wait), Swap(Wait), Reset(Wait), Step, Look, Go, Ring)]
#[on(_ => reject)]
enum Host {
    #[state(terminal)]
    #[on(
        Assign(new) => { if new != Wait::Over { *child = new; } stay }
        Swap(mut new) => { std::mem::swap(child, &mut new); stay }
        Reset(new) => { child.reset(new); stay }
        Step => { child.handle(HostEvent::Go).unwrap(); stay }
        Look => { assert!(!child.is_over()); stay }
    )]
    Hosting {
        #[nested]
        child: Wait,
    },
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = HostEvent)]
#[group(Waiting = Short | Long, after(secs(9_000)) => Ring)]
#[on(Ring => Over, _ => reject)]
enum Wait {
    #[state(after(secs(*_0)) => Ring)]
    #[on(Go => Long)]
    Short(u64),
    #[state(after(secs(3_600)) => Ring)]
    Long,
    #[state(terminal)]
    Over,
}

impl Wait {
    fn reset(&mut self, new: Self) {
        *self = new;
    }
}

#[test]
fn a_childs_timers_follow_what_its_parents_body_does_to_it() {
    use HostEvent::{Assign, Look, Reset, Step, Swap};
    for (event, due) in [
        (Assign(Wait::Long), Some(3_602)),
        (Assign(Wait::Short(5)), Some(7)),
        (Assign(Wait::Short(20_000)), Some(9_002)),
        (Assign(Wait::Over), Some(5)),
        (Swap(Wait::Short(60)), Some(62)),
        (Reset(Wait::Long), Some(3_602)),
        (Reset(Wait::Over), None),
        (Step, Some(3_602)),
        (Look, Some(5)),
    ] {
        let (mut runner, case) =
            (Runner::resume(Host::Hosting { child: Wait::Short(5) }, ZERO), format!("{event:?}"));
        runner.push(event).unwrap();
        assert_eq!(drain(|| runner.step(secs(2), &mut ())).len(), 1);
        assert_eq!(runner.deadline(), due.map(secs), "{case}");
    }
}

#[test]
fn a_terminal_state_keeps_only_the_timers_whose_events_it_takes() {
    #[derive(Debug, StateMachine)]
    #[machine(context = bool)]
    #[group(All = Up | Down, every(secs(1)) => Ping, every(secs(5)) => Log)]
    enum Node {
        #[on(Ping | Log => stay, Stop => Down)]
        Up,
        #[state(terminal)]
        #[on(Log if *ctx => stay)]
        Down,
    }

    let mut runner = Runner::new(Node::Up);
    runner.push(NodeEvent::Stop).unwrap();
    assert_eq!(drain(|| runner.step(ZERO, &mut false)).len(), 1);
    assert_eq!(runner.deadline(), Some(secs(5)));
    assert_eq!(drain(|| runner.step(secs(5), &mut false)), []);
    assert_eq!(drain(|| runner.step(secs(10), &mut true)), [Ok(())]);
}

#[derive(Debug, StateMachine)]
#[machine(context = Vec<GateEvent>)]
#[events(#![derive(PartialEq)] Pass(u8), Beat, Timeout, Open)]
enum Gate {
    #[state(every(secs(1)) => Beat, after(secs(3)) => Timeout)]
    #[on(Open => Wide, _ => defer)]
    Shut,
    #[state(terminal)]
    #[on(event => { ctx.push(event); stay })]
    Wide,
}

#[test]
fn a_timers_deferred_event_waits_once_and_in_its_place_however_full_the_queue() {
    use GateEvent::{Beat, Open, Pass, Timeout};
    let (mut runner, mut heard) = (Runner::new(Gate::Shut).with_capacity::<3>(), Vec::new());
    for now in 0..100 {
        if now == 0 || now == 2 {
            runner.push(Pass(now)).unwrap();
        }
        assert!(runner.step(secs(now.into()), &mut heard).is_none());
    }
    runner.push(Open).unwrap();
    drain(|| runner.step(secs(100), &mut heard));
    assert_eq!(heard, [Pass(0), Beat, Pass(2), Timeout]);
}

#[test]
#[should_panic = "has to exceed the number of deferred events"]
fn a_capacity_that_deferred_events_would_fill_is_refused_at_the_call() {
    let mut runner = Runner::new(Gate::Shut);
    (0..4).for_each(|number| runner.push(GateEvent::Pass(number)).unwrap());
    assert!(runner.step(ZERO, &mut Vec::new()).is_none());
    let _ = runner.with_capacity::<4>();
}

#[test]
fn a_guard_that_changes_its_mind_is_asked_once_at_any_depth() {
    #[derive(Debug, StateMachine)]
    #[machine(context = Cell<u32>)]
    enum Outer {
        #[state(terminal)]
        #[on(Offer => stay)]
        Around(#[nested] Fickle, #[nested] Fickle),
    }

    #[derive(Debug, StateMachine)]
    #[machine(event = OuterEvent, context = Cell<u32>)]
    enum Fickle {
        #[state(terminal)]
        #[on(Offer if ctx.replace(ctx.get() + 1) == 0 => defer)]
        Unsure,
    }

    let (mut asked, outer) = (Cell::new(0), || Outer::Around(Fickle::Unsure, Fickle::Unsure));
    let mut runner = Runner::new(outer());
    runner.push(OuterEvent::Offer).unwrap();
    assert_eq!((runner.step(ZERO, &mut asked), asked.take()), (None, 2));
    assert!(outer().handle(OuterEvent::Offer, &mut asked).is_err());
    assert_eq!(asked.get(), 2);
}

#[derive(Debug, PartialEq)]
struct Broken(&'static str);

impl<Kind, Event> From<Rejected<Kind, Event>> for Broken {
    fn from(_: Rejected<Kind, Event>) -> Self {
        Self("refused")
    }
}

fn attempt(log: &mut Vec<&'static str>, what: &'static str) -> Result<(), Broken> {
    log.push(what);
    Err(Broken(what))
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Vec<&'static str>, error = Broken)]
#[verify(Closed always reachable)]
enum Session {
    #[on(
        Close => move { attempt(ctx, "close")?; Closed } else Flushing,
        Redial => move { attempt(ctx, "hang up")?; Open } else Dialing,
    )]
    Open,
    #[state(then => move { attempt(ctx, "flush")?; Closed } else Cleanup)]
    Flushing,
    #[state(then => Closed)]
    Cleanup,
    #[state(then => move { attempt(ctx, "dial")?; Open } else Dialing)]
    Dialing,
    #[state(terminal)]
    Closed,
}

#[test]
fn a_failed_move_goes_on_from_its_else_state_and_gives_the_first_error() {
    let (mut session, mut log) = (Session::Open, Vec::new());
    assert_eq!(session.close(&mut log), Err(Broken("close")));
    assert_eq!((session, log), (Session::Closed, vec!["close", "flush"]));
}

#[test]
fn a_circle_of_failures_ends() {
    let (mut session, mut log) = (Session::Open, Vec::new());
    assert_eq!(session.redial(&mut log), Err(Broken("hang up")));
    assert_eq!((session, log), (Session::Dialing, vec!["hang up", "dial"]));
}

#[test]
fn a_done_that_a_cancelled_step_left_is_taken_at_any_depth() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(async)]
    enum Top {
        #[state(terminal)]
        #[on(Finish => stay)]
        Around(#[nested] Middle),
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(async, event = TopEvent)]
    #[on(_ => reject)]
    enum Middle {
        #[state(done = Over)]
        Around(#[nested] Leaf),
        #[state(terminal)]
        Over,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(async, event = TopEvent)]
    enum Leaf {
        #[on(Finish => Over)]
        Busy,
        #[state(terminal, enter = pause().await)]
        Over,
    }

    let mut runner = Runner::new(Top::Around(Middle::Around(Leaf::Busy)));
    runner.push(TopEvent::Finish).unwrap();
    assert!(poll_times(1, runner.step_async(secs(1), &mut ())).is_pending());
    assert_eq!(runner.deadline(), Some(secs(1)));
    assert_eq!(block_on(runner.step_async(secs(2), &mut ())), None);
    assert_eq!((runner.machine(), runner.deadline()), (&Top::Around(Middle::Over), None));
}
