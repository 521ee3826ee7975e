use std::time::Duration;

use enumaton::{EdgeKind, Runner, StateMachine};
use enumaton_suite::{block_on, pause};

use crate::{Failure, Log, works};

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Log, error = Failure, on_transition = |from, to| ctx.note(format!("{from}>{to}")))]
#[events(Load(String), Add(char), Fail)]
#[verify(Full only after Checking)]
enum Buffer {
    #[on(Load(loaded) => Checking { text: loaded }, _ => reject)]
    Empty,
    #[state(
        then if text.is_empty() => Empty,
        then => { works(text != "bad")?; Filling { text } },
    )]
    Checking { text: String },
    #[state(then if text.contains('.') => move { Full(text.split('.').take(1).collect()) } else Empty)]
    #[on(Add(letter) => { text.push(letter); stay }, Fail => { works(false)?; stay }, Load(_) => reject)]
    Filling { text: String },
    #[state(terminal)]
    Full(String),
}

#[test]
fn the_first_rule_that_holds_is_taken_and_the_next_states_are_tried() {
    for (text, buffer, moves) in [
        ("", Buffer::Empty, "Empty>Checking, Checking>Empty"),
        ("a.b", Buffer::Full("a".into()), "Empty>Checking, Checking>Filling, Filling>Full"),
    ] {
        let (mut loaded, mut log) = (Buffer::Empty, Log::default());
        loaded.load(text.into(), &mut log).unwrap();
        assert_eq!((loaded, &*log.take()), (buffer, moves));
    }
}

#[test]
fn they_are_tried_after_stay_and_not_after_a_refusal_or_a_failure() {
    let (mut buffer, log) = (Buffer::Filling { text: "a.".into() }, &mut Log::default());
    assert_eq!(buffer.load(String::new(), log), Err(Failure::Refused));
    assert_eq!(buffer.fail(log), Err(Failure::Broken));
    assert!(buffer.is_filling());
    buffer.add('b', log).unwrap();
    assert_eq!(buffer, Buffer::Full("a".into()));
}

#[test]
fn a_failure_is_the_steps_and_the_state_refuses_until_it_is_settled() {
    let (mut buffer, log) = (Buffer::Empty, &mut Log::default());
    assert_eq!(buffer.load("bad".into(), log), Err(Failure::Broken));
    assert_eq!(buffer.add('!', log), Err(Failure::Refused));
    assert_eq!(buffer.settle(log), Err(Failure::Broken));
    buffer = Buffer::Checking { text: "good".into() };
    assert_eq!((buffer.settle(log), buffer.is_filling()), (Ok(()), true));
}

#[test]
fn a_runners_first_step_gives_a_result_only_if_it_fails() {
    let first = |text: &str| {
        let mut runner = Runner::new(Buffer::Checking { text: text.into() });
        (runner.step(Duration::ZERO, &mut Log::default()), runner.machine().kind())
    };
    assert_eq!(first("good"), (None, BufferKind::Filling));
    assert_eq!(first("bad"), (Some(Err(Failure::Broken)), BufferKind::Checking));
}

#[rustversion::since(1.95)]
#[test]
fn their_guards_can_bind() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Add(char))]
    enum Line {
        #[state(then if let Some(cut) = _0.find('.') => move { Full(_0[..cut].to_owned()) } else Full(String::new()))]
        #[on(Add(letter) => { _0.push(letter); stay })]
        Open(String),
        #[state(terminal)]
        Full(String),
    }

    let mut line = Line::Open("a".into());
    line.add('.').unwrap();
    assert_eq!(line, Line::Full("a".into()));
}

#[test]
fn they_are_edges() {
    let edges = Buffer::GRAPH.edges().filter(|edge| edge.kind == EdgeKind::Then);
    let targets: Vec<_> = edges.map(|edge| edge.to).collect();
    assert_eq!(targets, [BufferKind::Empty, BufferKind::Filling, BufferKind::Full]);
}

#[test]
fn a_guarded_circle_is_a_loop_and_the_output_survives_it() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(async, output = u32)]
    #[events(Halve(u32))]
    enum Halving {
        #[on(Halve(number) => (Working(number, 0), number))]
        Ready(u32),
        #[state(then if *_0 > 1 => { pause().await; Working(*_0 / 2, *_1 + 1) }, then => Ready(_1))]
        Working(u32, u32),
    }

    let mut halving = Halving::Ready(0);
    assert_eq!(block_on(halving.halve(1024)).unwrap(), Some(1024));
    assert_eq!(halving, Halving::Ready(10));
}

#[test]
fn a_childs_rules_go_before_done_and_the_parents_own() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = BufferEvent, context = Log, error = Failure)]
    #[on(_ => reject)]
    enum Form {
        #[on(Load(text) => Editing(Buffer::Checking { text }))]
        Blank,
        #[state(done = Sent, then if _0.is_empty() || _0.is_full() => Blank)]
        Editing(#[nested] Buffer),
        #[state(terminal)]
        Sent,
    }

    for (text, kind) in [("", FormKind::Blank), ("a", FormKind::Editing), ("a.", FormKind::Sent)] {
        let mut form = Form::Blank;
        form.handle(BufferEvent::Load(text.into()), &mut Log::default()).unwrap();
        assert_eq!(form.kind(), kind);
    }
}

#[test]
fn a_loop_through_done_runs_until_a_childs_guard_ends_it() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(context = u32)]
    enum Laps {
        #[state(done = Running(Lap::Open))]
        #[on(Start => Running(Lap::Open))]
        Running(#[nested] Lap),
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = LapsEvent, context = u32)]
    #[on(_ => reject)]
    enum Lap {
        #[state(then if *ctx < 5 => { *ctx += 1; Over })]
        Open,
        #[state(terminal)]
        Over,
    }

    let (mut laps, mut count) = (Laps::Running(Lap::Open), 0);
    laps.start(&mut count);
    assert_eq!((laps, count), (Laps::Running(Lap::Open), 5));
}
