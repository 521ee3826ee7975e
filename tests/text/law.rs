//! `x.to_string().parse() == Ok(x)`, whatever the fields hold.

use enumaton::Text;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::samples::{assert_law_for, assert_reading_is_sound};

const PIECES: [&str; 52] = [
    "", " ", "  ", "\t", "\n", "\r\n", "\u{a0}", "\u{feff}", "\u{2028}", "\0", "\"", "'", "“", "”",
    "’", "\\", "\\n", "=", "-", "_", ",", ", ", ")", ":", "/", ".", ";", "|", ">", "]", "[", "!",
    "x", "é", "ß", "日本", "7", "to", " to ", "TO", "Go", "go home", "Stop", " times", "sum ",
    " and ", "note=", "names", "pair(", "tag ", "maybe ", "words ",
];

fn texts(most_pieces: usize) -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        60 => select(&PIECES[..]).prop_map(String::from),
        4 => any::<char>().prop_map(String::from),
        // Longer than the buffers on the stack.
        1 => select(&PIECES[..]).prop_map(|piece| piece.repeat(300)),
    ];
    vec(piece, 0..=most_pieces).prop_map(|pieces| pieces.concat())
}

#[derive(Debug, PartialEq, Text)]
enum Numbers {
    Plain(i64, f64, bool, u128),
    #[text("{0}-{1}.{2}e{3}")]
    Joined(i8, f32, i8, f64),
    #[text("#{0:x} {1:#06X} {2:b}b {3:>5o}")]
    Radix(i16, u16, i8, u32),
}

proptest! {
    #![proptest_config(Config { cases: enumaton_suite::size(200, 1_500), rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn holds_for_strings_in_every_position(a in texts(3), b in texts(3), c in texts(3)) {
        assert_law_for([&a, &b, &c]);
    }

    #[test]
    fn holds_for_whatever_is_read(input in texts(9)) {
        assert_reading_is_sound(&input);
    }

    #[test]
    fn holds_for_numbers((a, b, c, d, e, f, g) in any::<(i64, f64, f32, i8, i16, u128, bool)>()) {
        for value in [
            Numbers::Plain(a, b, g, f),
            Numbers::Joined(d, c, a as i8, b),
            Numbers::Radix(e, a as u16, d, f as u32),
        ] {
            prop_assert_eq!(value.to_string().parse(), Ok(value));
        }
    }
}

#[test]
fn holds_for_each_awkward_piece_alone() {
    for (a, b) in PIECES.into_iter().zip(PIECES.into_iter().rev()) {
        assert_law_for([a, a, a]);
        assert_law_for([a, b, ""]);
    }
}
