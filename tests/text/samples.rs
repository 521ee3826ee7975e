//! Types that several tests and the fuzzer share, with the values that hold any three strings.

use std::borrow::Cow;
use std::fmt::{Debug, Display};
use std::path::PathBuf;
use std::rc::Rc;
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use enumaton::{ParseError, Text};

#[derive(Debug, Clone, PartialEq, Text)]
#[text(rename_all = "kebab-case")]
pub enum Command {
    #[text(alias = "q")]
    Quit,
    Move {
        x: i32,
        y: i32,
    },
    Write(String),
    SaveAs {
        path: PathBuf,
        mode: Option<u8>,
    },
    Zoom(f32),
    Rename(String, String),
    Run(String, Vec<String>),
    Tag {
        names: Vec<String>,
        note: Option<String>,
    },
    Range(Option<String>, Option<String>),
    #[text("rgb({0}, {1}, {2})")]
    Colour(u8, u8, u8),
}

#[derive(Debug, PartialEq, Text)]
pub enum Defaults {
    Tuple(#[text(default = "x".into())] String, #[text(default = Some("y".into()))] Option<String>),
    List(Option<String>, #[text(default = vec!["z".into()])] Vec<String>),
    Keyed {
        #[text(default = Some("y".into()))]
        one: Option<String>,
        #[text(default = vec!["z".into()])]
        many: Vec<String>,
    },
    Nested(Command, Option<Command>, char),
}

/// The same variants, once forgiving and once strict.
macro_rules! rivals {
    ($name:ident $(, $strict:meta)?) => {
        /// Variants whose texts can start alike.
        #[derive(Debug, PartialEq, Text)]
        $(#[$strict])?
        pub enum $name {
            Stop,
            Go(String),
            #[text(name = "Go to")]
            GoTo(String),
            #[text(name = "Go home")]
            GoHome,
            #[text("{0} to {1}")]
            Route(String, String),
            #[text("{0}:{1}/{2}")]
            Address(String, String, String),
            #[text("Go {0} times")]
            Repeat(String),
            #[text("[{0}] - {1}")]
            Optional(Option<String>, Option<String>),
            #[text("sum {0}; {1}")]
            List(String, Vec<String>),
            #[text(other)]
            Other(String),
        }

        impl $name {
            fn holding([a, b, c]: [&str; 3]) -> Vec<Self> {
                let mut values = vec![
                    Self::Go(a.into()),
                    Self::GoTo(a.into()),
                    Self::Route(a.into(), b.into()),
                    Self::Address(a.into(), b.into(), c.into()),
                    Self::Repeat(a.into()),
                    Self::Other(a.into()),
                ];
                values.extend(options(a, b).map(|(a, b)| Self::Optional(a, b)));
                values.extend(lists(b, c).map(|list| Self::List(a.into(), list)));
                values
            }
        }
    };
}

rivals!(Rivals);
rivals!(StrictRivals, text(strict));

/// Templates that no other variant contests.
#[derive(Debug, PartialEq, Text)]
pub enum Shapes {
    #[text("pair({0}, {1})")]
    Pair(String, String),
    #[text("from {from} to {to}.")]
    Trip { from: String, to: String },
    #[text("words {0} {1} {2}")]
    Words(String, Option<String>, Option<String>),
    #[text("<{0:>6}|{1:^5}|{2:4}>")]
    Padded(String, String, String),
    #[text("v{0}.{1}-{2}")]
    Version(String, String, String),
    #[text("maybe {0}-{1}x{2}!")]
    Dashes(Option<String>, Option<String>, String),
    #[text("say \"{0}\" and '{1}'")]
    Quoted(String, String),
}

/// A prefix on names that compete with `other`, and a struct's list that is one value.
#[derive(Debug, PartialEq, Text)]
#[text(prefix = "/", suffix = ":")]
pub enum Chat {
    Quit,
    Tag(Tags, String),
    #[text(other)]
    Say(String),
}

#[derive(Debug, PartialEq, Text)]
pub struct Tags(#[text(separator = ",")] pub Vec<String>, pub Option<Duration>);

/// A struct whose text may be empty.
#[derive(Debug, PartialEq, Text)]
pub struct Record {
    pub note: Option<String>,
    pub names: Vec<String>,
}

#[derive(Debug, PartialEq, Text)]
#[text(strict)]
pub struct Row(pub Option<String>, pub Vec<String>);

#[derive(Debug, PartialEq, Text)]
pub struct Label(pub String);

#[derive(Debug, PartialEq, Text)]
#[text("{host}:{port}")]
pub struct Address {
    pub host: String,
    pub port: Option<String>,
}

#[derive(Debug, PartialEq, Text)]
pub struct Parcel(pub Label, pub Address, pub Option<Record>);

/// Durations, pointers and lists that are one value.
#[derive(Debug, PartialEq, Text)]
pub enum Job {
    Wait(Duration),
    Names(Box<str>, Cow<'static, str>, Option<Rc<str>>, Vec<Arc<str>>),
    Not(Box<Self>),
    Copy(#[text(separator = ",")] Vec<String>, String),
    Tag {
        #[text(separator = "--")]
        tags: Vec<String>,
    },
    #[text("[{0}] in {1}")]
    All(#[text(separator = ", ")] Vec<Self>, Duration),
}

fn options(a: &str, b: &str) -> impl Iterator<Item = (Option<String>, Option<String>)> {
    let (a, b) = (Some(a.to_owned()), Some(b.to_owned()));
    [(None, None), (a.clone(), None), (None, b.clone()), (a, b)].into_iter()
}

fn lists(a: &str, b: &str) -> impl Iterator<Item = Vec<String>> {
    [vec![], vec![a.into()], vec![a.into(), b.into()]].into_iter()
}

fn assert_law<T: Debug + PartialEq + Display + FromStr<Err = ParseError>>(value: T) {
    let text = value.to_string();
    assert!(!text.contains(['\n', '\r', '\u{2028}']), "{text:?}");
    assert_eq!(text.parse(), Ok(value), "{text:?}");
}

/// Checks the law with these strings in every position.
pub fn assert_law_for(strings @ [a, b, c]: [&str; 3]) {
    assert_law(Command::Write(a.into()));
    assert_law(Command::SaveAs { path: a.into(), mode: None });
    assert_law(Command::Rename(a.into(), b.into()));
    assert_law(Shapes::Pair(a.into(), b.into()));
    assert_law(Shapes::Trip { from: a.into(), to: b.into() });
    assert_law(Shapes::Padded(a.into(), b.into(), c.into()));
    assert_law(Shapes::Version(a.into(), b.into(), c.into()));
    assert_law(Shapes::Quoted(a.into(), b.into()));
    for (first, second) in options(a, b) {
        assert_law(Command::Range(first.clone(), second.clone()));
        assert_law(Defaults::Tuple(c.into(), first.clone()));
        assert_law(Shapes::Words(c.into(), first.clone(), second.clone()));
        assert_law(Shapes::Dashes(first.clone(), second.clone(), c.into()));
        let letter = c.chars().next().unwrap_or('-');
        assert_law(Defaults::Nested(
            Command::Range(first, None),
            second.map(Command::Write),
            letter,
        ));
    }
    for (list, one) in lists(a, b).flat_map(|list| [(list.clone(), None), (list, Some(c.into()))]) {
        assert_law(Command::Run(c.into(), list.clone()));
        assert_law(Command::Tag { names: list.clone(), note: one.clone() });
        assert_law(Defaults::List(one.clone(), list.clone()));
        assert_law(Defaults::Keyed { one, many: list });
    }
    for (list, one) in lists(a, b).flat_map(|list| [(list.clone(), None), (list, Some(c.into()))]) {
        let address = || Address { host: a.into(), port: one.clone() };
        let record = || Record { note: one.clone(), names: list.clone() };
        assert_law(address());
        assert_law(record());
        assert_law(Row(one.clone(), list.clone()));
        assert_law(Parcel(Label(b.into()), address(), Some(record())));
    }
    assert_law(Label(a.into()));
    assert_law(Chat::Say(a.into()));
    lists(a, b).for_each(|list| assert_law(Chat::Tag(Tags(list, None), c.into())));
    for list in lists(a, b) {
        let jobs = vec![Job::Copy(list.clone(), c.into()), Job::Tag { tags: list.clone() }];
        assert_law(Job::All(jobs, Duration::new(a.len() as u64 * 59, b.len() as u32 * 500)));
        assert_law(Job::Not(Box::new(Job::Tag { tags: list })));
    }
    assert_law(Job::Names(a.into(), b.to_owned().into(), Some(c.into()), vec![a.into()]));
    Rivals::holding(strings).into_iter().for_each(assert_law);
    StrictRivals::holding(strings).into_iter().for_each(assert_law);
}

/// Whatever reads obeys the law, and whatever does not has a short error of one line.
pub fn assert_reading_is_sound(input: &str) {
    fn check<T: Debug + PartialEq + Display + FromStr<Err = ParseError>>(input: &str) {
        match input.parse::<T>() {
            Ok(value) if format!("{value:?}").contains("NaN") => {}
            Ok(value) => assert_law(value),
            Err(error) => {
                let message = error.to_string();
                assert!(input.is_char_boundary(error.offset()), "{input:?}: {error:?}");
                assert!(message.len() < 1_000 && !message.contains(char::is_control), "{message}");
            }
        }
    }
    check::<Command>(input);
    check::<Defaults>(input);
    check::<Rivals>(input);
    check::<StrictRivals>(input);
    check::<Shapes>(input);
    check::<Record>(input);
    check::<Row>(input);
    check::<Label>(input);
    check::<Address>(input);
    check::<Parcel>(input);
    check::<Chat>(input);
    check::<Job>(input);
}
