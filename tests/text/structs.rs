//! `Text` on a struct.

use std::fmt::{self, Display, Formatter};
use std::marker::PhantomData;

use enumaton::{ParseErrorKind, StateMachine, Text};

use crate::samples::{Label, Row};
use crate::{prints, reads, refusal};

#[derive(Debug, Clone, Copy, PartialEq, Text)]
struct Point {
    x: i32,
    y: i32,
}

#[derive(Debug, PartialEq, Text)]
#[text("{0}x{1}", serde)]
struct Size(u16, u16);

#[derive(Debug, PartialEq, Text)]
struct Unit;

#[derive(Debug, PartialEq, Text)]
#[text("ping")]
struct Ping;

#[test]
fn fields_read_as_a_variants_do() {
    reads(Point { x: 1, y: 2 }, &["1 2", "1 y=2", "Y=2 X=1", " x = 1\t y='2'\n"]);
    reads(Label("two words".into()), &["two words", " 'two words' "]);
    reads(Size(3, 4), &["3x4", " 3 X 4 "]);
    reads(Unit, &["", " "]);
    reads(Ping, &["ping", "PING "]);
    assert_eq!(format!("{:>9}|{:2}|", Point { x: 1, y: 2 }, Unit), "  x=1 y=2|  |");
}

#[test]
fn the_name_is_not_read() {
    #[derive(Debug, PartialEq, Text)]
    #[text("{0}")]
    struct Maybe(Option<String>);

    prints(Label("Label".into()), "Label");
    prints(Maybe(Some("Maybe".into())), "Maybe");
    prints(Maybe(None), "");
    assert_eq!(refusal::<Unit>("Unit"), "unexpected `Unit`: `Unit` has no fields");
}

#[test]
fn errors_name_the_struct() {
    assert_eq!(refusal::<Point>(""), "missing field `x` of `Point`");
    assert_eq!(refusal::<Point>("1 2 3"), "unexpected `3` after the last field of `Point`");
    assert_eq!(refusal::<Point>("x=1 x=2"), "field `x` of `Point` is given twice");
    assert_eq!(refusal::<Point>("size=1"), "`Point` has no field `size`; expected `x` or `y`");
    assert_eq!(
        refusal::<Point>("up 2"),
        "invalid value `up` for field `x` of `Point`: invalid digit found in string"
    );
    assert_eq!(refusal::<Size>(""), "no text; expected `{0}x{1}`");
    assert_eq!(refusal::<Size>("3"), "`3` does not match `{0}x{1}`");
    assert_eq!(refusal::<Size>("3x"), "missing field `1` of `Size`");
    assert_eq!(refusal::<Ping>("pong"), "`pong` does not match `ping`");
    assert_eq!(" 1 up".parse::<Point>().unwrap_err().offset(), 3);
}

#[test]
fn strict_takes_no_other_spacing() {
    for text in [" a", "\ta", "a ", "a  b", " "] {
        let message = "`Row` takes one space between fields, and no other whitespace";
        assert_eq!(refusal::<Row>(text), message, "{text:?}");
    }
}

#[test]
fn field_keys_and_generics() {
    mod percent {
        pub fn fmt(value: &u8, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            write!(f, "{value}%")
        }

        pub fn parse(text: &str) -> Result<u8, std::num::ParseIntError> {
            text.trim_end_matches('%').parse()
        }
    }

    #[derive(Debug, PartialEq, Text)]
    struct Job<T, Mark, const N: u8>
    where
        T: Copy,
    {
        #[text(skip)]
        mark: PhantomData<Mark>,
        r#in: T,
        #[text(with = percent)]
        done: u8,
        #[text(default = N)]
        tries: u8,
    }

    let job = || Job::<char, (), 3> { mark: PhantomData, r#in: 'a', done: 50, tries: 3 };
    prints(job(), "in=a done=50% tries=3");
    reads(job(), &["a 50"]);
}

#[test]
fn serde_and_omit() {
    #[derive(Text)]
    #[text(omit(from_str))]
    struct Borrowed<'a>(&'a str, u8);

    #[derive(Text)]
    #[text(omit(display))]
    struct Secret(String);

    impl Display for Secret {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            f.write_str(&"*".repeat(self.0.len()))
        }
    }

    assert_eq!(Borrowed("a b", 1).to_string(), r#""a b" 1"#);
    assert_eq!("abc".parse::<Secret>().unwrap().to_string(), "***");
    assert_eq!(serde_json::to_string(&Size(3, 4)).unwrap(), r#""3x4""#);
    assert_eq!(serde_json::from_str::<Size>(r#""3x4""#).unwrap(), Size(3, 4));
}

#[test]
fn a_struct_is_a_field_of_a_machine_and_its_events() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Put(Point))]
    enum Pen {
        #[on(Put(at) => Down { at })]
        Up,
        #[on(Put(_) => Up)]
        Down { at: Point },
    }

    let mut pen = Pen::Up;
    assert!(pen.handle("put 1 2".parse().unwrap()).is_ok());
    prints(pen, r#"Down at="x=1 y=2""#);
}

#[test]
fn a_struct_and_an_enum_hold_each_other() {
    #[derive(Debug, PartialEq, Text)]
    struct Branch<T>(T, Vec<Tree<T>>);

    #[derive(Debug, PartialEq, Text)]
    enum Tree<T> {
        Leaf,
        Fork(Branch<T>),
    }

    #[derive(Debug, PartialEq, Text)]
    struct History(Vec<Task>);

    #[derive(Debug, PartialEq, StateMachine)]
    enum Task {
        #[on(Finish => Done(History(vec![Task::New])))]
        New,
        #[state(terminal)]
        Done(History),
    }

    let inner = Tree::Fork(Branch(2, vec![]));
    prints(Tree::Fork(Branch(1, vec![Tree::Leaf, inner])), r#"Fork "1 Leaf \"Fork 2\"""#);
    prints(Task::Done(History(vec![Task::New, Task::New])), r#"Done "New New""#);
}

#[test]
fn a_struct_that_is_only_itself_stops_reading() {
    #[derive(Debug, PartialEq, Text)]
    struct Nest(Vec<Nest>);

    prints(Nest(vec![Nest(vec![]), Nest(vec![Nest(vec![])])]), r#""" "\"\"""#);
    assert_eq!("a b".parse::<Nest>().unwrap_err().kind(), ParseErrorKind::InvalidValue);
}
