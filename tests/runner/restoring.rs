use std::time::Duration;

use enumaton::{Runner, StateMachine};

use crate::{drain, secs, stored};

type Heard = Vec<&'static str>;

#[derive(Debug, Clone, PartialEq, StateMachine)]
#[machine(context = Heard)]
#[text(rename_all = "kebab-case")]
#[events(#![derive(Clone, PartialEq)] Start, Send(u8), Warn)]
#[group(Alive = Idle | Open, on(after(secs(2_000)) => Closed))]
#[on(every(secs(700)) => { ctx.push("tick"); stay }, _ => reject)]
enum Call {
    #[on(Start => Open { session: Session::New }, Send(_) => defer)]
    Idle,
    #[on(after(secs(1_500)) => Idle, Warn => { ctx.push("warn"); stay }, Send(_) => { ctx.push("send"); stay })]
    #[state(after(secs(10)) => Warn, enter = ctx.push("enter"))]
    Open {
        #[nested]
        session: Session,
    },
    #[state(terminal)]
    Closed,
}

#[derive(Debug, Clone, PartialEq, StateMachine)]
#[machine(event = CallEvent, context = Heard)]
#[on(_ => reject)]
enum Session {
    #[on(after(secs(300)) => r#Loop(Lease::Held))]
    New,
    #[state(terminal)]
    r#Loop(#[nested] Lease),
}

#[derive(Debug, Clone, PartialEq, StateMachine)]
#[machine(event = CallEvent, context = Heard)]
#[on(_ => reject)]
enum Lease {
    #[on(after(secs(1_000)) => { ctx.push("expired"); Over })]
    Held,
    #[state(terminal)]
    Over,
}

fn in_the_middle(heard: &mut Heard) -> Runner<Call, CallEvent, Duration> {
    let mut runner = Runner::new(Call::Open { session: Session::New });
    for now in [0, 10, 300] {
        drain(|| runner.step(secs(now), heard));
    }
    runner
}

/// Users store these names. None may ever change.
#[test]
fn the_names_are_kept_for_good() {
    let expected = [
        ("Self#0", Some(700)),
        ("Alive#0", Some(2_000)),
        ("Open#0", None),
        ("Open#1", Some(1_500)),
        ("Open.session.Loop.0.Held#0", Some(1_300)),
    ];
    let expected = expected.map(|(name, due)| (name.to_owned(), due.map(secs)));
    let mut runner = in_the_middle(&mut Heard::new());
    assert_eq!(stored(runner.timers()), expected);
    runner.settle();
    assert_eq!(stored(runner.timers()).last(), Some(&("pending".to_owned(), None)));
}

#[test]
fn frequent_restarts_move_no_deadline_and_repeat_nothing() {
    let (mut heard, mut times) = (Heard::new(), Vec::new());
    let mut runner = in_the_middle(&mut heard);
    for now in (400..=2_100).step_by(100) {
        runner = Runner::restore(runner.machine().clone(), stored(runner.timers()));
        times.extend(drain(|| runner.step(secs(now), &mut heard)).iter().map(|_| now));
    }
    assert_eq!(times, [700, 1_300, 1_400, 1_500, 2_000]);
    assert_eq!(
        (&heard[..], runner.machine()),
        (&["enter", "warn", "tick", "expired", "tick"][..], &Call::Closed)
    );
}

#[test]
fn an_unknown_name_is_ignored_and_a_missing_timer_starts_with_the_first_step() {
    let timers =
        [("Gone#0", Some(secs(1))), ("Alive#", None), ("Alive#00", None), ("Self#0", None)];
    let mut runner = Runner::restore(Call::Idle, timers);
    assert!(runner.step(secs(50), &mut Heard::new()).is_none());
    assert_eq!(
        stored(runner.timers()),
        [("Self#0".into(), None), ("Alive#0".into(), Some(secs(2_050)))]
    );
}

#[test]
fn waiting_events_are_restored_by_pushing_them() {
    let (mut runner, mut heard) = (Runner::new(Call::Idle), Heard::new());
    runner.push(CallEvent::Send(1)).unwrap();
    assert!(runner.step(secs(0), &mut heard).is_none());
    runner.push(CallEvent::Start).unwrap();
    assert!(runner.waiting().eq(&[CallEvent::Send(1), CallEvent::Start]));

    let mut restored = Runner::restore(Call::Idle, stored(runner.timers()));
    runner.waiting().for_each(|event| restored.push(event.clone()).unwrap());
    assert_eq!(drain(|| restored.step(secs(1), &mut heard)).len(), 2);
    assert_eq!(heard, ["enter", "send"]);
}

#[test]
fn then_rules_are_tried_only_if_the_stored_runner_would_have() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(context = bool)]
    enum Gate {
        #[state(then if *ctx => Open)]
        Shut,
        #[state(terminal)]
        Open,
    }

    for (settles, expected) in [(false, Gate::Shut), (true, Gate::Open)] {
        let mut runner = Runner::new(Gate::Shut);
        assert!(runner.step(secs(0), &mut false).is_none());
        if settles {
            runner.settle();
        }
        let mut restored = Runner::restore(Gate::Shut, stored(runner.timers()));
        for runner in [&mut runner, &mut restored] {
            assert!(runner.step(secs(1), &mut true).is_none());
            assert_eq!(runner.machine(), &expected);
        }
    }
}
