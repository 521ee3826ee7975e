use std::time::Duration;

use enumaton::{EdgeKind, Runner, StateMachine};
use enumaton_suite::{Drops, Payload, block_on, pause};

use crate::{drain, secs};

#[derive(Debug, PartialEq, StateMachine)]
#[verify(Red always reachable, Yellow only after Green)]
enum Light {
    #[on(after(secs(30)) => Green)]
    Red,
    #[on(after(secs(20)) => Yellow)]
    Green,
    #[on(after(secs(3)) => Red)]
    Yellow,
}

#[test]
fn a_machine_may_have_nothing_else() {
    let (mut runner, mut now, mut phases) = (Runner::new(Light::Red), Duration::ZERO, Vec::new());
    for _ in 0..4 {
        drain(|| runner.step(now, &mut ()));
        phases.push((now.as_secs(), runner.machine().kind()));
        now = runner.deadline().unwrap();
    }
    use LightKind::{Green, Red, Yellow};
    assert_eq!(phases, [(0, Red), (30, Green), (50, Yellow), (53, Red)]);
}

#[test]
fn they_are_edges_and_arrows() {
    let edge = Light::GRAPH.edges().next().unwrap();
    assert_eq!(
        (edge.event, edge.kind, edge.to),
        ("after(secs(30))", EdgeKind::Timer, LightKind::Green)
    );
    assert_eq!(Light::GRAPH.shortest_path(LightKind::Red, LightKind::Yellow).unwrap().len(), 2);
    assert!(Light::GRAPH.mermaid().to_string().contains("Red --> Green: after(secs(30))\n"));
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = u32, explain, typestate)]
#[group(Trying = Dialing | Backoff, on(after(secs(60)) => Down))]
#[on(Hangup => Down, after(secs(1_000)) => Down, _ => reject)]
enum Link {
    #[on(Up => Open, after(secs(5)) => Backoff { tries: *tries + 1 })]
    Dialing { tries: u32 },
    #[on(after(secs(1 << *tries)) => Dialing { tries })]
    Backoff { tries: u32 },
    #[on(every(secs(15)) => { *ctx += 1; stay })]
    Open,
    #[state(terminal)]
    Down,
}

/// When the runner has no deadline left.
fn run_out(link: Link, pings: &mut u32) -> u64 {
    let (mut runner, mut now) = (Runner::new(link), Duration::ZERO);
    loop {
        assert!(drain(|| runner.step(now, pings)).iter().all(Result::is_ok));
        let Some(deadline) = runner.deadline() else { break };
        now = deadline;
    }
    assert_eq!(runner.machine(), &Link::Down);
    now.as_secs()
}

#[test]
fn a_groups_and_the_enums_run_on_among_their_states_and_end_in_a_terminal_one() {
    let mut pings = 0;
    assert_eq!(run_out(Link::Dialing { tries: 0 }, &mut pings), 60);
    assert_eq!((run_out(Link::Open, &mut pings), pings), (1_000, 66));
}

#[test]
fn they_are_no_events() {
    assert_eq!(LinkEvent::VARIANTS, [LinkEvent::Hangup, LinkEvent::Up]);
    assert!(Link::Backoff { tries: 0 }.allowed_events(&0).eq(["Hangup"]));
    let LinkOpen = LinkDialing { tries: 0 }.up(&mut 0);
}

#[test]
fn no_child_region_or_wildcard_can_take_one() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(#![derive(Clone)] Poke)]
    enum Parent<Child> {
        #[on(_ => stay, after(secs(5)) => Over)]
        Holding(#[nested] Child, #[nested] Greedy),
        #[state(terminal)]
        Over,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = ParentEvent)]
    enum Greedy {
        #[state(terminal)]
        #[on(_ => stay, every(secs(2)) => { *_0 += 1; stay })]
        Eating(u8),
    }

    let mut runner = Runner::new(Parent::Holding(Greedy::Eating(0), Greedy::Eating(10)));
    for now in 0..5 {
        drain(|| runner.step(secs(now), &mut ()));
    }
    assert_eq!(runner.machine(), &Parent::Holding(Greedy::Eating(2), Greedy::Eating(12)));
    assert_eq!((runner.step(secs(5), &mut ()), runner.machine()), (Some(Ok(())), &Parent::Over));
}

#[test]
fn the_body_is_any_rules() {
    #[derive(StateMachine)]
    #[machine(async, error = Box<dyn std::error::Error>, output = u32)]
    enum Courier {
        #[on(after(secs(1)) => { pause().await; (Carrying(parcel), parcel.id) })]
        Waiting { parcel: Payload },
        #[on(after(secs(1)) => move { (Delivered, u32::try_from(-i64::from(_0.id))?) } else Lost)]
        Carrying(Payload),
        #[state(terminal)]
        Delivered,
        #[state(terminal)]
        Lost,
    }

    let drops = Drops::default();
    let mut runner = Runner::resume(Courier::Waiting { parcel: drops.payload(7) }, Duration::ZERO);
    let mut step = |now| block_on(runner.step_async(secs(now), &mut ())).unwrap().ok();
    assert_eq!((step(1), drops.count()), (Some(Some(7)), 0));
    assert_eq!((step(2), drops.count()), (None, 1));
    assert!(runner.machine().is_lost());
}

macro_rules! fuse {
    ($delay:expr, $next:expr) => {
        #[derive(Debug, PartialEq, StateMachine)]
        enum Fuse {
            #[on(after($delay * 2) => $next)]
            Burning { length: u64 },
            #[state(terminal)]
            Burnt(u64),
        }
    };
}

fuse!(secs(*length) + secs(1), Burnt(length));

#[test]
fn a_macro_may_give_the_parts() {
    let mut runner = Runner::resume(Fuse::Burning { length: 2 }, Duration::ZERO);
    assert_eq!([5, 6].map(|now| runner.step(secs(now), &mut ()).is_some()), [false, true]);
    assert_eq!(runner.machine(), &Fuse::Burnt(2));
}

#[test]
#[expect(non_camel_case_types)]
fn an_event_called_after_keeps_its_rule() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(after(u8))]
    enum Declared {
        #[on(after(n) => At(n))]
        At(u8),
    }

    enum Word {
        every(u8),
    }
    use Word::every;

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = Word)]
    enum Own {
        #[on(every(0) => reject, every(1..3) => stay, every(n) => At(n))]
        At(u8),
    }

    let (mut declared, mut own) = (Declared::At(0), Own::At(0));
    declared.after(1);
    assert!(own.handle(every(3)).is_ok());
    assert_eq!((declared, own), (Declared::At(1), Own::At(3)));
}
