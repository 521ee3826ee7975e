use std::fmt::{Debug, Display};

use enumaton::{Handle, StateMachine};
use enumaton_suite::{Drops, Payload, implements};

#[derive(Debug, PartialEq, StateMachine)]
#[machine(output = T)]
#[events(Put(T), Take, Tag)]
enum Slot<T, Label = &'static str, const LIMIT: usize = 1>
where
    Label: Default,
{
    #[on(Put(value) if LIMIT > 0 => Full { value, label: Label::default() }, _ => reject)]
    Empty,
    #[on(Take => move { (Empty, value) } else Empty, Tag => Full { value, label }, Put(_) => reject)]
    Full { value: T, label: Label },
}

#[test]
fn the_event_enum_has_only_the_parameters_that_it_uses() {
    let drops = Drops::default();
    let mut slot = Slot::<Payload>::Empty;
    assert!(slot.handle(SlotEvent::<Payload>::Put(drops.payload(1))).is_ok() && slot.tag().is_ok());
    assert_eq!(slot.take().ok().flatten().map(|payload| payload.id), Some(1));
    assert!(Slot::<u8, (), 0>::Empty.put(1).is_err());
}

#[test]
fn a_parameter_needs_a_trait_only_for_the_impl_that_uses_it() {
    assert!(!implements!(Slot<Payload>: Display) && !implements!(SlotEvent<Payload>: Debug));
    assert_eq!(Slot::<u8>::Full { value: 1, label: "a" }.to_string(), "Full value=1 label=a");
    assert_eq!("full 1 a".parse(), Ok(Slot::<u8, char>::Full { value: 1, label: 'a' }));
}

#[test]
fn a_state_keeps_what_an_event_borrows() {
    enum Input<'a, T> {
        Word(&'a str),
        Value(T),
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = Input<'a, T>)]
    enum Parser<'a, T: Copy> {
        #[on(Word(key) => Key(key), Value(_) => reject)]
        Start,
        #[on(Value(value) => Pair(_0, value), Word(_) => reject)]
        Key(&'a str),
        #[state(terminal)]
        Pair(&'a str, T),
    }

    let text = String::from("port");
    let mut parser = Parser::Start;
    assert!(
        parser.handle(Input::Word(&text)).is_ok()
            && parser.handle_with(Input::Value(80), &mut ()).is_ok()
    );
    assert_eq!(parser, Parser::Pair("port", 80));
}

#[test]
fn an_event_and_an_output_may_borrow_for_one_step() {
    #[derive(StateMachine)]
    #[machine(output = &[u8])]
    #[events(Chunk(&[u8]), Note { text: &str })]
    enum Skipper {
        #[on(Chunk(bytes) => (Skipping(0), &bytes[*_0..]), Note { text } => Skipping(text.len()))]
        Skipping(usize),
    }

    let mut skipper = Skipper::Skipping(0);
    assert_eq!(skipper.note(&String::from("ab")), None);
    let bytes = vec![1, 2, 3];
    assert_eq!(skipper.chunk(&bytes), Some(&[3][..]));
}

#[test]
fn the_event_and_the_context_may_be_parameters() {
    #[derive(StateMachine)]
    #[machine(event = E, context = Vec<E>)]
    enum Latch<E: PartialEq> {
        #[on(event if event == *_0 => Open, other => { ctx.push(other); stay })]
        Waiting(E),
        #[state(terminal)]
        Open,
    }

    let (mut latch, mut missed) = (Latch::Waiting(2), Vec::new());
    (1..=2).for_each(|guess| latch.handle(guess, &mut missed).unwrap());
    assert!(latch.is_open() && missed == [1]);
}
