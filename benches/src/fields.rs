//! Parsing and printing commands with fields.

use std::hint::black_box;
use std::str::FromStr;

use crate::names::print_all;
use crate::row;
use crate::timing::race;

const COUNT: usize = 50_000;

#[derive(enumaton::Text)]
#[text(rename_all = "lowercase")]
enum Ours {
    Quit,
    Move(i32, i32),
    Write(String),
    #[text("rgb({0}, {1}, {2})")]
    Colour(u8, u8, u8),
}

#[derive(strum::Display, parse_display::FromStr)]
enum Theirs {
    #[display("quit")]
    #[strum(to_string = "quit")]
    Quit,
    #[display("move {0} {1}")]
    #[strum(to_string = "move {0} {1}")]
    Move(i32, i32),
    #[display("write {0}")]
    #[strum(to_string = "write {0}")]
    Write(String),
    #[display("rgb({0}, {1}, {2})")]
    #[strum(to_string = "rgb({0}, {1}, {2})")]
    Colour(u8, u8, u8),
}

#[inline(never)]
fn parse_all<T: FromStr>(texts: &[String]) -> usize {
    black_box(texts).iter().filter_map(|text| black_box(text.parse::<T>().ok())).count()
}

fn commands(sorts: std::ops::Range<u8>) -> Vec<String> {
    let mut random = fastrand::Rng::with_seed(1);
    let command = |_| match random.u8(sorts.clone()) {
        0 => "quit".into(),
        1 => format!("move {} {}", random.i32(-99..100), random.i32(-99..100)),
        2 => format!("write {}", ["hello", "notes.txt", "a", "tomorrow"][random.usize(..4)]),
        _ => format!("rgb({}, {}, {})", random.u8(..), random.u8(..), random.u8(..)),
    };
    (0..COUNT).map(command).collect()
}

pub fn report() {
    let texts = commands(0..4);
    let ours: Vec<Ours> = texts.iter().flat_map(|text| text.parse()).collect();
    let theirs: Vec<Theirs> = texts.iter().flat_map(|text| text.parse()).collect();
    assert!(ours.iter().map(ToString::to_string).eq(texts.iter().cloned()));
    assert!(theirs.iter().map(ToString::to_string).eq(texts.iter().cloned()));

    let parse = |work, texts: &[String]| {
        let [ours, theirs] =
            race(COUNT, [&|| parse_all::<Ours>(texts), &|| parse_all::<Theirs>(texts)]);
        row(work, "ns", ours, ("parse-display", theirs));
    };
    parse("Parsing four commands, shuffled", &texts);
    parse("Parsing `move 10 -5` alone", &commands(1..2));
    let [ours, theirs] = race(COUNT, [&|| print_all(&ours), &|| print_all(&theirs)]);
    row("Printing four commands, shuffled", "ns", ours, ("strum", theirs));
}
