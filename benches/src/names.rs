//! Parsing and printing enums without fields.

use std::fmt::{Display, Write};
use std::hint::black_box;
use std::str::FromStr;

use enumaton::Text;
use strum::VariantArray;

use crate::row;
use crate::timing::race;

include!(concat!(env!("OUT_DIR"), "/names.rs"));

/// Too many for a branch predictor to learn.
const COUNT: usize = 100_000;

#[inline(never)]
fn parse_one<T: FromStr>(text: &str) -> Option<T> {
    text.parse().ok()
}

fn parse_all<T: FromStr>(texts: &[String], number: impl Fn(T) -> usize) -> usize {
    let fold =
        |sum: usize, text: &String| sum.rotate_left(1) ^ parse_one(text).map_or(999, &number);
    black_box(texts).iter().fold(0, fold)
}

/// The length of all the text, which goes into one buffer that is used again and again.
pub fn print_all(values: &[impl Display]) -> usize {
    let mut line = String::new();
    let lengths = black_box(values).iter().map(|value| {
        line.clear();
        let _ = write!(line, "{value}");
        black_box(&line).len()
    });
    lengths.sum()
}

fn shuffled(names: &[&str], spell: fn(&str, &mut fastrand::Rng) -> String) -> Vec<String> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..COUNT).map(|_| spell(names[random.usize(..names.len())], &mut random)).collect()
}

fn in_mixed_case(name: &str, random: &mut fastrand::Rng) -> String {
    let flip = |letter: char| char::from(letter as u8 ^ if random.bool() { 0x20 } else { 0 });
    name.chars().map(flip).collect()
}

fn misspelt(name: &str, random: &mut fastrand::Rng) -> String {
    let at = random.usize(..name.len());
    format!("{}z{}", &name[..at], &name[at + 1..])
}

macro_rules! report_parsing {
    ($forgiving:ty, $any_case:ty, $strict:ty, $strum:ty) => {
        let (names, any_case) = (<$forgiving>::NAMES, "strum, `ascii_case_insensitive`");
        let misses = shuffled(names, misspelt);
        for (what, texts) in [("mixed case", &shuffled(names, in_mixed_case)), ("misses", &misses)]
        {
            let [ours, theirs] = race(
                COUNT,
                [&|| parse_all(texts, |value: $forgiving| value as usize), &|| {
                    parse_all(texts, |value: $any_case| value as usize)
                }],
            );
            row(&format!("Parsing {} names, {what}", names.len()), "ns", ours, (any_case, theirs));
        }
        for (what, texts) in [("", &shuffled(names, |name, _| name.into())), (", misses", &misses)]
        {
            let [ours, theirs] = race(
                COUNT,
                [&|| parse_all(texts, |value: $strict| value as usize), &|| {
                    parse_all(texts, |value: $strum| value as usize)
                }],
            );
            row(
                &format!("Parsing {} names, `strict`{what}", names.len()),
                "ns",
                ours,
                ("strum", theirs),
            );
        }
    };
}

pub fn report() {
    report_parsing!(Forgiving4, StrumAnyCase4, Strict4, Strum4);
    report_parsing!(Forgiving32, StrumAnyCase32, Strict32, Strum32);
    report_parsing!(Forgiving256, StrumAnyCase256, Strict256, Strum256);

    let mut random = fastrand::Rng::with_seed(1);
    let picks = (0..COUNT).map(|_| random.usize(..32));
    let (ours, theirs): (Vec<_>, Vec<_>) =
        picks.map(|pick| (Forgiving32::VARIANTS[pick], Strum32::VARIANTS[pick])).unzip();
    assert!(ours.iter().map(ToString::to_string).eq(theirs.iter().map(ToString::to_string)));
    let [ours, theirs] = race(COUNT, [&|| print_all(&ours), &|| print_all(&theirs)]);
    row("Printing one of 32 names", "ns", ours, ("strum", theirs));
}
