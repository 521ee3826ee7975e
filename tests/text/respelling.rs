//! A printed value, spelt as a person would, reads as that value or not at all.

use std::time::Duration;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::orders::{Order, orders};

/// Each as it is printed, in ISO 8601, and as its hours, minutes and seconds.
const DURATIONS: [(&str, &str, [u64; 3]); 6] = [
    ("0s", "0", [0, 0, 0]),
    ("7s", "PT7S", [0, 0, 7]),
    ("3h", "PT3H", [3, 0, 0]),
    ("2m20s", "PT2M20S", [0, 2, 20]),
    ("1h45m", "PT1H45M", [1, 45, 0]),
    ("26h1m9s", "P1DT2H1M9S", [26, 1, 9]),
];
const UNITS: [[&str; 4]; 3] =
    [["h", "hr", "hours", "H"], ["m", "min", "Minutes", "MINS"], ["s", "sec", "seconds", "S"]];
const NOTES: [Option<&str>; 6] =
    [None, None, Some("hello"), Some("call mum"), Some("30m"), Some("5 sec late")];

struct Person(TestRng);

impl Person {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.next_u32() as usize % choices.len()]
    }

    fn orders(&mut self) -> impl Iterator<Item = Order> + use<> {
        let durations = [(); 2].map(|()| {
            let (.., [hours, minutes, seconds]) = self.pick(&DURATIONS);
            Duration::from_secs(hours * 3600 + minutes * 60 + seconds)
        });
        let items = &["ann", "bo", "cy"][self.pick(&[0, 1, 2])..];
        orders(durations, items, self.pick(&NOTES)).into_iter()
    }

    fn duration(&mut self, printed: &str) -> Option<String> {
        let &(_, whole, counts) = DURATIONS.iter().find(|known| known.0 == printed)?;
        let (inside, between) =
            (self.pick(&["", "", " "]), self.pick(&["", " ", " ", ", ", " and "]));
        let parts = counts.iter().zip(UNITS).filter(|(count, _)| **count > 0);
        let parts = parts.map(|(count, names)| format!("{count}{inside}{}", self.pick(&names)));
        let parts = Vec::from_iter(parts).join(between);
        let parts = if parts.is_empty() { format!("0{inside}s") } else { parts };
        Some(self.pick(&[printed, whole, &parts, &parts]).to_owned())
    }

    fn respell(&mut self, printed: &str) -> String {
        let mut text = printed.replace(", ", ",").replace(" | ", "|").replace(" and ", "&");
        for left_out in [&["\""][..], &["after=", "to=", "note="]] {
            if self.pick(&[true, false]) {
                text = left_out.iter().fold(text, |text, piece| text.replace(piece, ""));
            }
        }
        let mut line = String::new();
        for piece in text.split_inclusive(|character: char| !character.is_alphanumeric()) {
            let word = piece.trim_end_matches(|character: char| !character.is_alphanumeric());
            line += &match line.is_empty() && self.pick(&[true, false]) {
                true => word.to_uppercase(),
                false => self.duration(word).unwrap_or(word.to_owned()),
            };
            line += match &piece[word.len()..] {
                "," => self.pick(&[",", ", ", " ,", " , "]),
                "|" => self.pick(&[" | ", "| ", " |", "  |  "]),
                "&" => self.pick(&[" and ", " AND ", "  and "]),
                "=" => self.pick(&["=", " = ", "= "]),
                mark => mark,
            };
        }
        line
    }
}

/// What is left of a line when the case of its name and the width of its gaps do not count.
fn outline(line: &str) -> String {
    let (name, rest) = line.split_once(' ').unwrap_or((line, ""));
    let rest = Vec::from_iter(rest.split_whitespace()).join(" ");
    format!("{} {rest}", name.to_lowercase())
}

#[test]
fn gives_the_same_value_or_an_error() {
    let mut person = Person(TestRng::from_seed(RngAlgorithm::ChaCha, &[1; 32]));
    let (mut lines, mut same, mut wrong) = (0, 0, Vec::new());
    for _ in 0..enumaton_suite::size(300, 2_000) {
        for order in person.orders() {
            let line = person.respell(&order.to_string());
            lines += 1;
            match line.parse::<Order>() {
                Ok(read) if read == order => same += 1,
                // The line is another value's text, which has to keep its meaning.
                Ok(read) if outline(&read.to_string()) == outline(&line) => {}
                Ok(read) => wrong.push(format!("`{line}` for {order:?} is {read:?}")),
                Err(_) => {}
            }
        }
    }
    assert!(
        wrong.is_empty(),
        "{} misread:\n{}",
        wrong.len(),
        wrong[..wrong.len().min(40)].join("\n")
    );
    assert!(same * 2 > lines, "only {same} of {lines} were read");
}
