use enumaton::StateMachine;

use crate::{Failure, Log, works};

#[derive(Debug, Clone, PartialEq)]
enum Event {
    Step(String),
    Break,
    Leave,
    Resume,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = Event, context = Log, error = Failure, output = String)]
enum Inner {
    #[state(enter = ctx.note("+First"), exit = ctx.note("-First"))]
    #[on(Step(text) => (Second, text), Break => { works(false)?; stay } _ => reject)]
    First,
    #[state(enter = ctx.note("+Second"), exit = ctx.note("-Second"))]
    #[on(Step(text) if !text.is_empty() => (Over, text), _ => reject)]
    Second,
    #[state(terminal)]
    Over,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = Event, context = Log, error = Failure, output = String)]
enum Middle {
    #[state(done = Over, enter = ctx.note("+Holding"), exit = ctx.note("-Holding"))]
    #[on(_ => reject)]
    Holding(#[nested] Inner),
    #[state(terminal)]
    Over,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = Event, context = Log, error = Failure, output = String)]
#[on(_ => reject)]
enum Outer {
    #[state(done = Over, enter = ctx.note("+Active"), exit = ctx.note("-Active"))]
    #[on(Leave => Away(_0), Step(_) => (stay, "outer".into()))]
    Active(#[nested] Middle),
    #[on(Resume => Active(_0))]
    Away(Middle),
    #[state(terminal)]
    Over,
}

fn active(inner: Inner) -> Outer {
    Outer::Active(Middle::Holding(inner))
}

fn step(text: &str) -> Event {
    Event::Step(text.into())
}

#[test]
fn a_grandchild_gives_its_output_and_its_error() {
    let (mut outer, mut log) = (active(Inner::First), Log::default());
    assert_eq!(outer.handle(Event::Break, &mut log), Err(Failure::Broken));
    assert_eq!(outer.handle(step("a"), &mut log), Ok(Some("a".into())));
    assert_eq!(outer, active(Inner::Second));
}

#[test]
fn what_the_children_refuse_goes_to_the_parent() {
    let (mut outer, mut log) = (active(Inner::Second), Log::default());
    assert_eq!(outer.handle(step(""), &mut log), Ok(Some("outer".into())));
    assert!(!outer.can_handle(&Event::Break, &log));
    assert_eq!(outer.handle(Event::Break, &mut log), Err(Failure::Refused));
}

#[test]
fn history_is_a_child_that_is_carried_out_and_back() {
    let (mut outer, mut log) = (active(Inner::Second), Log::default());
    outer.handle(Event::Leave, &mut log).unwrap();
    assert_eq!(log.take(), "-Second, -Holding, -Active");
    assert_eq!(outer.handle(step("a"), &mut log), Err(Failure::Refused));
    outer.handle(Event::Resume, &mut log).unwrap();
    assert_eq!((outer, log.take()), (active(Inner::Second), "+Active, +Holding, +Second".into()));
}

#[test]
fn done_passes_up_through_every_level_in_one_step() {
    let (mut outer, mut log) = (active(Inner::Second), Log::default());
    assert_eq!(outer.handle(step("last"), &mut log), Ok(Some("last".into())));
    assert_eq!((outer, log.take()), (Outer::Over, "-Second, -Holding, -Active".into()));
}

#[test]
fn a_state_that_is_entered_with_its_child_finished_is_left_at_once() {
    let (mut outer, mut log) = (Outer::Away(Middle::Over), Log::default());
    outer.handle(Event::Resume, &mut log).unwrap();
    assert_eq!((outer, log.take()), (Outer::Over, "+Active, -Active".into()));
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = char)]
enum Awaiting {
    #[on(key if key == *_0 => Seen, _ => reject)]
    Key(char),
    #[state(terminal)]
    Seen,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = char)]
enum Chord {
    #[state(done = Struck)]
    #[on('!' => Missed, _ => reject)]
    Waiting {
        #[nested]
        left: Awaiting,
        #[nested]
        right: Awaiting,
    },
    #[state(terminal)]
    Struck,
    #[state(terminal)]
    Missed,
}

fn chord(left: char, right: char, keys: &str) -> Chord {
    let mut chord = Chord::Waiting { left: Awaiting::Key(left), right: Awaiting::Key(right) };
    keys.chars().for_each(|key| chord.handle(key).unwrap());
    chord
}

#[test]
fn every_region_gets_the_event_and_done_waits_for_all() {
    assert_eq!(chord('a', 'a', "a"), Chord::Struck);
    assert_eq!(
        chord('a', 'b', "b"),
        Chord::Waiting { left: Awaiting::Key('a'), right: Awaiting::Seen }
    );
    assert_eq!(chord('a', 'b', "ba"), Chord::Struck);
}

#[test]
fn the_parent_decides_only_if_every_region_refuses() {
    assert!(chord('a', '!', "!").is_waiting());
    assert_eq!(chord('a', 'b', "!"), Chord::Missed);
    assert_eq!(chord('a', 'b', "").handle('z').unwrap_err().event, 'z');
}

#[test]
fn a_child_may_be_a_type_parameter() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = char)]
    enum Until<Child> {
        #[state(done = Ended)]
        #[on(_ => reject)]
        Running(#[nested] Child),
        #[state(terminal)]
        Ended,
    }

    let mut until = Until::Running(Awaiting::Key('q'));
    until.handle('q').unwrap();
    assert_eq!(until, Until::Ended);
}
