//! Fields behind a `Box`, an `Rc` or an `Arc`.

use std::borrow::Cow;
use std::path::PathBuf;
use std::rc::Rc;
use std::str::FromStr;
use std::sync::Arc;

use enumaton::{StateMachine, Text};

use crate::samples::Job;
use crate::{prints, reads, refusal};

#[test]
fn read_as_what_they_point_to() {
    #[derive(Debug, PartialEq, Text)]
    #[expect(clippy::redundant_allocation, reason = "one pointer in another is the test")]
    enum Held<'a, 'b, T> {
        Plain(Box<bool>, Vec<Rc<f32>>),
        Deep(Arc<Box<T>>, Box<PathBuf>, Cow<'a, str>, Cow<'b, str>),
    }

    let deep = Held::Deep(Arc::new(Box::new(1)), Box::new("a".into()), "b".into(), "c".into());
    prints(deep, "Deep 1 a b c");
    reads(Held::<u8>::Plain(Box::new(true), vec![Rc::new(1.5)]), &["plain TRUE 1.5"]);
    assert!(refusal::<Held<u8>>("plain true 1e99").contains("too large"));
}

#[test]
fn nest_only_to_the_limit() {
    let nested = |levels| format!("{}wait 1s", "not ".repeat(levels));
    assert!(nested(60).parse::<Job>().is_ok());
    assert!(nested(10_000).parse::<Job>().is_err());
}

#[test]
fn a_machine_may_hold_itself_in_a_field_that_is_marked() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(#![derive(PartialEq)] Twice(#[text(recursive)] Box<Self>), Run(Rc<Job>, Box<str>))]
    enum Task {
        #[on(_ => Paused(Box::new(Task::Idle), None))]
        Idle,
        #[state(terminal)]
        Paused(#[text(recursive)] Box<Task>, Option<Box<u8>>),
    }

    prints(Task::Paused(Box::new(Task::Idle), Some(Box::new(1))), "Paused Idle 1");
    let run = TaskEvent::Run(Rc::new(Job::Tag { tags: vec!["a".into()] }), "b".into());
    prints(TaskEvent::Twice(Box::new(run)), r#"Twice "Run \"Tag tags=a\" b""#);
}

#[test]
fn machines_may_point_to_each_other() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[on(Go => End)]
    enum Ping {
        Ping(Option<Rc<Pong>>),
        #[state(terminal)]
        End,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[on(Go => End)]
    enum Pong {
        Pong(Box<Ping>),
        #[state(terminal)]
        End,
    }

    let pong = Pong::Pong(Box::new(Ping::Ping(None)));
    prints(Ping::Ping(Some(Rc::new(pong))), r#"Ping "Pong Ping""#);
}

#[test]
fn a_box_that_reads_by_hand_keeps_its_way() {
    #[derive(Debug, PartialEq, Text)]
    enum Part {
        Derived,
        ByHand,
    }

    impl FromStr for Box<Part> {
        type Err = ();

        fn from_str(_: &str) -> Result<Self, ()> {
            Ok(Self::new(Part::ByHand))
        }
    }

    #[derive(Debug, PartialEq, Text)]
    enum Whole {
        Of(Box<Part>),
    }

    reads(Whole::Of(Box::new(Part::ByHand)), &["of derived"]);
}
