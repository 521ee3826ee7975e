use enumaton::{AsyncHandle, StateMachine};
use enumaton_suite::{Drops, Payload, block_on, pause, poll_times};

use crate::{Failure, Log, works};

impl Log {
    async fn slowly(&mut self, what: &str) {
        self.note(what);
        pause().await;
    }
}

#[derive(StateMachine)]
#[machine(async, context = Log, error = Failure)]
#[machine(on_transition = |_, _| ctx.slowly("observer").await)]
#[group(Source = Held, exit = ctx.slowly("exit group").await)]
#[group(Target = Passed, enter = ctx.slowly("enter group").await)]
#[events(Carry, Consume(bool))]
enum Relay {
    #[state(exit = ctx.slowly("exit").await)]
    #[on(
        Carry => { ctx.slowly("body").await; Passed(_0) }
        Consume(is_fine) => move {
            ctx.slowly("block").await;
            works(is_fine)?;
            Passed(_0)
        } else Dropped,
    )]
    Held(Payload),
    #[state(terminal, enter = ctx.slowly("enter").await)]
    Passed(Payload),
    #[state(terminal)]
    Dropped,
}

/// For each await point, where the step stood and what dropping it there left.
fn cancellations(event: fn() -> RelayEvent) -> Vec<(String, RelayKind, usize)> {
    let mut found = Vec::new();
    for polls in 1.. {
        let (drops, mut log) = (Drops::default(), Log::default());
        let mut relay = Relay::Held(drops.payload(7));
        if poll_times(polls, relay.handle(event(), &mut log)).is_ready() {
            break;
        }
        if let Relay::Held(payload) | Relay::Passed(payload) = &relay {
            assert_eq!(payload.id, 7);
        }
        found.push((log.0.pop().unwrap(), relay.kind(), drops.count()));
        drop(relay);
        assert_eq!(drops.count(), 1);
    }
    found
}

#[test]
fn a_dropped_step_leaves_the_old_state_or_the_new_with_its_data() {
    let expected = [
        ("body".into(), RelayKind::Held, 0),
        ("exit".into(), RelayKind::Held, 0),
        ("exit group".into(), RelayKind::Held, 0),
        ("enter group".into(), RelayKind::Passed, 0),
        ("enter".into(), RelayKind::Passed, 0),
        ("observer".into(), RelayKind::Passed, 0),
    ];
    assert_eq!(cancellations(|| RelayEvent::Carry), expected);
}

#[test]
fn a_dropped_move_step_leaves_the_else_state() {
    let expected = [
        ("exit".into(), RelayKind::Held, 0),
        ("block".into(), RelayKind::Dropped, 1),
        ("exit group".into(), RelayKind::Dropped, 1),
        ("enter group".into(), RelayKind::Passed, 0),
        ("enter".into(), RelayKind::Passed, 0),
        ("observer".into(), RelayKind::Passed, 0),
    ];
    assert_eq!(cancellations(|| RelayEvent::Consume(true)), expected);
}

#[test]
fn a_failed_move_block_takes_the_else_edge() {
    let (mut relay, mut log) = (Relay::Held(Drops::default().payload(1)), Log::default());
    assert_eq!(block_on(relay.consume(false, &mut log)), Err(Failure::Broken));
    assert_eq!(log.take(), "exit, block, exit group, observer");
    assert!(relay.is_dropped());
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = u8, context = Log)]
enum Blocking {
    #[on(0 => Zero, _ => reject)]
    Waiting,
    #[state(terminal)]
    Zero,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(async, event = u8, context = Log)]
enum Slow {
    #[on(1 => { ctx.slowly("one").await; One } _ => reject)]
    Waiting,
    #[state(terminal)]
    One,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(async, event = u8, context = Log)]
enum Both {
    #[state(done = Over)]
    #[on(_ => reject)]
    Running(#[nested] Blocking, #[nested] Slow),
    #[state(terminal)]
    Over,
}

#[tokio::test]
async fn a_machine_with_children_of_both_sorts_runs_in_a_spawned_task() {
    let task = tokio::spawn(async {
        let (mut both, mut log) = (Both::Running(Blocking::Waiting, Slow::Waiting), Log::default());
        both.handle(1, &mut log).await.unwrap();
        assert_eq!(both.handle(1, &mut log).await.unwrap_err().event, 1);
        both.handle_with(0, &mut log).await.unwrap();
        (both, log.take())
    });
    assert_eq!(task.await.unwrap(), (Both::Over, "one".into()));
}
