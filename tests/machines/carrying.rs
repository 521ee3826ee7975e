use enumaton::StateMachine;
use enumaton_suite::{Drops, Payload};

#[derive(StateMachine)]
#[events(Load(Payload), Pause, Resume, Swap(Payload), Seal, Eject)]
#[on(Eject => Empty, _ => reject)]
enum Deck {
    #[on(Load(tape) => Playing { tape, plays: 1 })]
    Empty,
    #[on(
        Pause => Paused(tape, plays),
        Swap(other) => { let tape = other; Playing { tape, plays } }
        Seal => move { Sealed(Box::new(tape)) } else Empty,
    )]
    Playing {
        tape: Payload,
        plays: u32,
    },
    #[on(Resume => Playing { plays: *_1 + 1, tape: _0 })]
    Paused(Payload, u32),
    Sealed(Box<Payload>),
}

#[test]
fn a_payload_without_traits_travels_through_and_is_dropped_once() {
    let drops = Drops::default();
    let mut deck = Deck::Empty;
    assert!(deck.load(drops.payload(7)).is_ok() && deck.pause().is_ok() && deck.resume().is_ok());
    assert!(matches!(&deck, Deck::Playing { tape, plays: 2 } if tape.id == 7));
    assert!(deck.seal().is_ok());
    assert!(matches!(&deck, Deck::Sealed(tape) if tape.id == 7));
    assert_eq!(drops.count(), 0);
    deck.eject();
    assert_eq!(drops.count(), 1);
    drop(deck);
    assert_eq!(drops.count(), 1);
}

#[test]
fn a_refused_payload_is_not_dropped() {
    let drops = Drops::default();
    let rejected = Deck::Empty.swap(drops.payload(3)).err().unwrap();
    assert!(matches!(&rejected.event, DeckEvent::Swap(tape) if tape.id == 3));
    assert_eq!(drops.count(), 0);
}

#[test]
fn a_local_hides_a_field_of_its_name() {
    let drops = Drops::default();
    let mut deck = Deck::Playing { tape: drops.payload(1), plays: 5 };
    assert!(deck.swap(drops.payload(2)).is_ok());
    assert!(matches!(&deck, Deck::Playing { tape, plays: 5 } if tape.id == 2));
    assert_eq!(drops.count(), 1);
}

#[test]
fn without_a_unit_variant_a_field_needs_default() {
    use std::collections::BTreeSet;

    #[derive(Debug, PartialEq, StateMachine)]
    enum Side {
        #[on(Flip => Right { seen, flips: 1 })]
        Left { seen: BTreeSet<u8> },
        #[on(Flip => if *flips > 0 { Left { seen } } else { stay })]
        Right { seen: BTreeSet<u8>, flips: u8 },
    }

    let mut side = Side::Left { seen: [1, 2].into() };
    side.flip();
    side.flip();
    assert_eq!(side, Side::Left { seen: [1, 2].into() });
}

#[test]
fn the_other_fields_and_the_output_see_a_field_before_it_moves() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(output = char)]
    enum Word {
        #[on(Measure => (Measured { text, len: text.len() }, text.remove(0)))]
        Plain { text: String },
        #[state(terminal)]
        Measured { text: String, len: usize },
    }

    let mut word = Word::Plain { text: "abc".into() };
    assert_eq!(word.measure(), Ok(Some('a')));
    assert_eq!(word, Word::Measured { text: "bc".into(), len: 3 });
}

#[test]
fn a_computed_field_is_inferred_and_coerced_as_in_a_struct_literal() {
    #[derive(StateMachine)]
    enum Task {
        #[on(Start => Running { name, work: Box::new(|n| n.pow(2)), limit: "3".parse().unwrap() })]
        Queued { name: String },
        #[state(terminal)]
        Running { name: String, work: Box<dyn Fn(u8) -> u8>, limit: u8 },
    }

    let mut task = Task::Queued { name: "square".into() };
    task.start().unwrap();
    assert!(
        matches!(task, Task::Running { name, work, limit } if name == "square" && work(limit) == 9)
    );
}
