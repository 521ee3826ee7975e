//! The fast ways to split and to print against the plain ones.

use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use enumaton::Text;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::ParseError;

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

const CLEAN: [&str; 11] = [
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
    let plain = grammar.split_slow(text, start, None, &mut plain_slots);
    assert_eq!(fast, plain.map(|found| (found, plain_slots)), "{input:?}");
}

proptest! {
    #![proptest_config(Config { cases: 5_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn splitting(clean in select(&CLEAN[..]), edits in vec((0..21_usize, 0..3_usize, select(&PIECES[..])), 0..3)) {
        let mut characters: Vec<char> = clean.chars().collect();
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
