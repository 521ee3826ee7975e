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
