use std::time::Duration;

use enumaton::{Runner, StateMachine};

use crate::drain;
use PipeEvent::{Close, Open, Send, Shake};

const NOW: Duration = Duration::ZERO;

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Vec<u8>)]
#[events(#![derive(PartialEq, Clone)] Send(u8), Open, Shake, Close)]
#[on(_ => reject)]
enum Pipe {
    #[on(Send(byte) if byte > 0 => defer, Open => Flowing, Shake => Blocked)]
    Blocked,
    #[on(Send(byte) => { ctx.push(byte); stay }, Close => Blocked)]
    Flowing,
}

#[test]
fn deferred_events_keep_their_order_and_go_before_later_ones() {
    let (mut runner, mut sent) = (Runner::new(Pipe::Blocked), Vec::new());
    for event in [Send(1), Send(2), Shake, Send(3), Open, Send(4), Close, Send(5)] {
        runner.push(event).unwrap();
    }
    assert_eq!(drain(|| runner.step(NOW, &mut sent)).len(), 7);
    runner.push(Shake).unwrap();
    assert_eq!(sent, [1, 2, 3, 4]);
    assert_eq!(runner.into_parts().1.collect::<Vec<_>>(), [Send(5), Shake]);
}

#[test]
fn deferring_leaves_a_place_for_the_event_that_ends_the_wait() {
    let (mut runner, mut sent) = (Runner::new(Pipe::Blocked).with_capacity::<3>(), Vec::new());
    let pushed = [1, 2, 3, 4].map(|byte| runner.push(Send(byte)));
    assert_eq!(pushed, [Ok(()), Ok(()), Ok(()), Err(Send(4))]);
    assert_eq!(runner.step(NOW, &mut sent).unwrap().unwrap_err().event, Send(3));
    runner.push(Open).unwrap();
    drain(|| runner.step(NOW, &mut sent));
    assert_eq!(sent, [1, 2]);
}

#[test]
fn without_a_runner_the_event_is_refused() {
    let (mut pipe, mut sent) = (Pipe::Blocked, Vec::new());
    assert!(!pipe.can_handle(&Send(1), &sent));
    assert_eq!(pipe.send(1, &mut sent).unwrap_err().event, Send(1));
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = PipeEvent, context = Vec<u8>)]
#[on(Send(_) => { ctx.push(u8::MAX); stay }, _ => reject)]
enum Plant {
    #[on(Shake => Twice(Pipe::Flowing, Pipe::Blocked))]
    Running(#[nested] Pipe),
    #[on(Shake => Running(Pipe::Blocked))]
    Twice(#[nested] Pipe, #[nested] Pipe),
}

#[test]
fn a_childs_defer_keeps_the_event_from_its_parent() {
    let (mut runner, mut sent) = (Runner::new(Plant::Running(Pipe::Blocked)), Vec::new());
    [Send(1), Send(0), Open].into_iter().for_each(|event| runner.push(event).unwrap());
    drain(|| runner.step(NOW, &mut sent));
    assert_eq!(sent, [u8::MAX, 1]);
    assert!(!Plant::Running(Pipe::Blocked).can_handle(&Send(1), &sent));
}

#[test]
fn an_event_that_one_region_accepts_is_not_deferred_for_another() {
    let mut runner = Runner::new(Plant::Twice(Pipe::Blocked, Pipe::Flowing));
    runner.push(Send(1)).unwrap();
    assert_eq!(runner.step(NOW, &mut Vec::new()), Some(Ok(())));
    assert_eq!(runner.into_parts().1.count(), 0);
}

#[test]
fn a_state_may_be_called_defer() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[expect(non_camel_case_types)]
    enum Word {
        #[on(Next => defer)]
        Start,
        #[state(terminal)]
        defer,
    }

    let mut word = Word::Start;
    word.next().unwrap();
    assert_eq!(word, Word::defer);
}

#[test]
#[should_panic = "a nested machine defers this event"]
fn a_method_without_a_result_does_not_lose_what_a_child_defers() {
    #[derive(StateMachine)]
    #[machine(event = OvenEvent)]
    enum Bake {
        #[state(terminal)]
        #[on(Open => defer)]
        Rising,
    }

    #[derive(StateMachine)]
    enum Oven {
        #[on(Open => Cold)]
        Hot(#[nested] Bake),
        #[on(Open => Hot(Bake::Rising))]
        Cold,
    }

    Oven::Hot(Bake::Rising).open();
}
