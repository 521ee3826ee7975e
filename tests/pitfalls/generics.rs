use std::borrow::Cow;
use std::fmt::Display;
use std::marker::PhantomData;
use std::str::FromStr;

use enumaton::{StateMachine, Text};
use enumaton_suite::{Payload, block_on, implements, pause};

#[derive(Debug, PartialEq, Text)]
enum Tagged<'a, Value, Marker = (), const DEFAULT: u8 = 3>
where
    Value: Clone,
{
    One(Value, #[text(skip)] PhantomData<&'a Marker>),
    Many {
        values: Vec<Value>,
        #[text(default = DEFAULT)]
        limit: u8,
    },
}

#[test]
fn a_parameter_needs_a_trait_only_where_it_is_printed_or_read() {
    assert!(implements!(Tagged<'static, u8, Payload>: Display + FromStr));
    assert!(!implements!(Tagged<'static, (), ()>: Display));
    assert_eq!(
        "many 1 2".parse::<Tagged<'_, u8>>(),
        Ok(Tagged::Many { values: vec![1, 2], limit: 3 })
    );
}

#[test]
fn borrowed_fields_print() {
    #[derive(Text)]
    #[text(omit(from_str))]
    enum Borrowed<'a> {
        Words(&'a str, Cow<'a, str>, Option<Box<Self>>),
    }

    let inner = Box::new(Borrowed::Words("c", "d".into(), None));
    assert_eq!(
        Borrowed::Words("a b", "".into(), Some(inner)).to_string(),
        r#"Words "a b" "" "Words c d""#
    );
}

#[test]
fn an_associated_type_may_be_a_field() {
    #[derive(Debug, PartialEq, Text)]
    enum Next<I: Iterator> {
        Item(I::Item),
    }

    assert_eq!("item 4".parse::<Next<std::ops::Range<u8>>>(), Ok(Next::Item(4)));
}

#[test]
fn a_statechart_may_borrow_in_its_states_events_and_children() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(async, event = &'a str)]
    enum Words<'a, const MOST: usize> {
        #[on(word if _0.len() + 1 < MOST => { pause().await; _0.push(word); stay } _ => Full)]
        Filling(Vec<&'a str>),
        #[state(terminal)]
        Full,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(async, event = &'a str)]
    #[group(Open = Reading, exit = pause().await)]
    enum Page<'a, T: Default + PartialEq> {
        #[state(done = Closed(T::default()))]
        #[on(_ => reject)]
        Reading(#[nested] Words<'a, 2>),
        #[state(terminal)]
        Closed(T),
    }

    let (text, mut page) = (String::from("a b"), Page::Reading(Words::Filling(Vec::new())));
    text.split(' ').for_each(|word| block_on(page.handle(word)).unwrap());
    assert_eq!(page, Page::Closed(0_u8));
}

#[test]
fn one_type_may_stand_under_two_lifetimes() {
    #[derive(StateMachine)]
    #[events(Data(&str), Fail(&'static str), Note { text: Option<Cow<'_, str>>, code: Option<Cow<'static, str>> })]
    #[on(Fail(why) => Failed(why), _ => stay)]
    enum Reader<'a> {
        Reading(&'a str, Vec<Cow<'a, str>>),
        #[state(terminal)]
        Failed(&'static str),
        #[state(external)]
        _Noted(Vec<Cow<'static, str>>),
    }

    #[derive(Debug, Default, PartialEq, Text)]
    enum Tag<'a, T> {
        #[default]
        None,
        Of(T, #[text(skip)] PhantomData<&'a ()>),
    }

    #[derive(Debug, PartialEq, Text)]
    #[text(serde)]
    enum Tags<'a, 'b, T> {
        Pair(#[text(default)] Tag<'a, T>, #[text(default)] Tag<'b, T>),
        Lists { near: Vec<Tag<'a, T>>, far: Vec<Tag<'static, T>> },
    }

    #[derive(Text)]
    #[text(omit(from_str))]
    enum Pair<'a, 'b, X> {
        Plain(&'a X, &'b X),
        #[text("{0:#04x}/{1:x}/{2:03}")]
        Hex(&'a X, &'b X, &'b X),
    }

    let text = String::from("a b");
    assert_eq!(Reader::Reading(&text, vec!["c".into()]).to_string(), r#"Reading "a b" c"#);
    assert_eq!(format!("{0} {0:?}", ReaderEvent::Data(&text)), r#"Data "a b" Data("a b")"#);
    let tags = Tags::Pair(Tag::Of(1, PhantomData), Tag::None);
    assert_eq!(r#"pair "of 1""#.parse().as_ref(), Ok(&tags));
    assert_eq!(serde_json::from_value(serde_json::to_value(&tags).unwrap()).ok(), Some(tags));
    assert_eq!(
        format!("{} {}", Pair::Plain(&1, &2), Pair::Hex(&10, &11, &12)),
        "Plain 1 2 0x0a/b/012"
    );
}

#[test]
fn one_child_may_stand_under_two_lifetimes() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = u8)]
    enum Child<'a, T> {
        #[on(_ => Done)]
        Holds(&'a T),
        #[state(terminal)]
        Done,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = u8)]
    #[on(_ => End)]
    enum Parent<'a, 'b, T> {
        #[state(done = End)]
        Both(#[nested] Child<'a, T>, #[nested] Child<'b, T>),
        #[state(terminal)]
        End,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(async, event = u8)]
    #[on(_ => End)]
    enum Waiting<'a, T: 'static> {
        Both(#[nested] Child<'a, T>, #[nested] Child<'static, T>),
        #[state(terminal)]
        End,
    }

    let mut parent = Parent::Both(Child::Holds(&1), Child::Holds(&2));
    parent.handle(0).unwrap();
    assert_eq!(parent, Parent::End);
    let mut waiting = Waiting::Both(Child::Holds(&1), Child::Holds(&2));
    block_on(waiting.handle(0)).unwrap();
    assert_eq!(waiting, Waiting::Both(Child::Done, Child::Done));
}

#[test]
fn an_event_may_borrow_a_parameter_beside_nesting_and_then() {
    #[derive(StateMachine)]
    #[machine(event = OuterEvent<'_, T>)]
    enum Inner<T> {
        #[state(terminal)]
        Holding(T),
    }

    #[derive(StateMachine)]
    #[events(Show(&T))]
    enum Outer<T> {
        #[on(Show(_) => Seen)]
        Open(#[nested] Inner<T>),
        #[state(then => Shut)]
        Seen,
        #[state(terminal)]
        Shut,
    }

    let text = String::from("borrowed");
    let mut outer = Outer::Open(Inner::Holding(&*text));
    outer.run_entry_hooks();
    outer.settle();
    assert!(outer.show(&&*text).is_ok() && outer.is_shut());
}
