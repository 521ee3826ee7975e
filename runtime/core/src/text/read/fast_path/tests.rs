//! The fast ways to split and to print against the plain ones.

#![expect(dead_code, reason = "`absent_methods!` is a local macro here, so its methods are linted")]

use std::fmt::{self, Display, Formatter};
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use enumaton::Text;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::ParseError;
use crate::text::grammar::Grammar;
use crate::text::grammar::quote::Token;
use crate::text::print::values::Showable;

macro_rules! commands {
    ($name:ident $(, $strict:ident)?) => {
        #[derive(Debug, Text)]
        #[text(crate = crate $(, $strict)?)]
        enum $name {
            Quit,
            Go(String),
            #[text(name = "Go home")]
            Home,
            Move { x: i32, y: Option<f32> },
            Say(String, String),
            Tag(i32, Vec<String>),
            Name { first: String, last: String },
            #[text("rgb({0}, {1})")]
            Colour(u8, String),
            #[text("from {0} to {1} -{2}")]
            Trip(f32, i32, bool),
            #[text("v{0}.{1}e{2}")]
            Version(f32, f32, i32),
            #[text("[{0}] {1}")]
            Maybe(Option<i32>, Option<String>),
        }
    };
}

commands!(Forgiving);
commands!(Strict, strict);

const LINES: [&str; 11] = [
    "Quit",
    "Go west",
    "Go home",
    "Move x=1 y=2.5",
    "move 1 -",
    "Say a b c",
    "Tag 1 a b",
    "Name a last=b",
    "rgb(1, a)",
    "from 1.5 to -2 -true",
    "[1] a",
];
const PIECES: [&str; 16] =
    ["", " ", "\t", "\n", "\"", "'", "=", "-", ".", ",", ")", "x", "y=", " to ", "é", "_"];

fn assert_same_split(any_error: &ParseError, input: &str) {
    let grammar = any_error.grammar;
    let (text, start) = grammar.names.trim(input);
    let (mut fast_slots, mut plain_slots) = ([None; 3], [None; 3]);
    let fast = grammar.split(text, start, &mut fast_slots).map(|found| (found, fast_slots));
    let plain = grammar.split_slow(text, start, None, Grammar::select, &mut plain_slots);
    assert_eq!(fast, plain.map(|found| (found, plain_slots)), "{input:?}");
}

/// Only the plain way clears a slot that no field has.
fn splits_the_fast_way(any_error: &ParseError, input: &str) -> bool {
    let mut slots = [None, None, None, Some(Token::bare("spare", 0))];
    any_error.grammar.split(input, 0, &mut slots).unwrap();
    slots[3].is_some()
}

#[test]
fn simple_input_is_split_the_fast_way() {
    for error in ["".parse::<Forgiving>().unwrap_err(), "".parse::<Strict>().unwrap_err()] {
        for input in ["Quit", "Move x=1 y=2.5", "Say a b c", "rgb(1, a)"] {
            assert!(splits_the_fast_way(&error, input), "{input}");
        }
        assert!(!splits_the_fast_way(&error, r#"Say "a b" c"#));
    }
}

/// A number that prints as 1 into the formatter at this address, and as 0 into any other.
struct Witness(usize);

fn address(f: &Formatter<'_>) -> usize {
    std::ptr::from_ref(f).addr()
}

impl Display for Witness {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if address(f) == self.0 { "1" } else { "0" })
    }
}

/// A variant with a witness in both of its fields.
struct Witnessed(&'static Grammar, usize);

impl Display for Witnessed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let values = [Witness(address(f))];
        let witness = Showable::shown(&values).plain_if(true);
        self.0.print(self.1, &[&witness, &witness], f)
    }
}

/// Only the fast way hands a value the caller's formatter. The plain one captures it first.
#[test]
fn plain_values_are_printed_the_fast_way() {
    let grammar = "".parse::<Forgiving>().unwrap_err().grammar;
    for (variant, expected) in [(3, "Move x=1 y=1"), (4, "Say 1 1"), (7, "rgb(1, 1)")] {
        assert_eq!(Witnessed(grammar, variant).to_string(), expected);
        assert_eq!(format!("{:#}", Witnessed(grammar, variant)), expected.replace('1', "0"));
    }
}

const CASES: u32 = if option_env!("ENUMATON_FULL_TESTS").is_some() { 5_000 } else { 500 };

proptest! {
    #![proptest_config(Config { cases: CASES, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn splitting(line in select(&LINES[..]), edits in vec((0..21_usize, 0..3_usize, select(&PIECES[..])), 0..3)) {
        let mut characters: Vec<char> = line.chars().collect();
        for (at, removed, piece) in edits {
            let at = at % (characters.len() + 1);
            characters.splice(at..(at + removed).min(characters.len()), piece.chars());
        }
        let input = String::from_iter(characters);
        assert_same_split(&"".parse::<Forgiving>().unwrap_err(), &input);
        assert_same_split(&"".parse::<Strict>().unwrap_err(), &input);
    }

    #[test]
    fn printing(pieces in vec(select(&PIECES[..]), 0..3), whole in -20..20, fraction in -2.0..2.0_f32) {
        let text = pieces.concat();
        for value in [
            Forgiving::Move { x: whole, y: Some(fraction) },
            Forgiving::Say(text.clone(), "b".into()),
            Forgiving::Tag(whole, [text.clone()].into()),
            Forgiving::Colour(1, text.clone()),
            Forgiving::Trip(fraction, whole, true),
            Forgiving::Version(fraction, fraction, whole),
            Forgiving::Maybe(Some(whole), Some(text.clone())),
        ] {
            // Any option takes the plain way, and this one changes nothing.
            prop_assert_eq!(value.to_string(), format!("{value:#}"));
        }
    }
}
