//! The nearest name to a mistyped one, worked out on the stack.

use enumaton_format::chars::{is_joiner, is_space};

use crate::text::grammar::alphabet::Alphabet;

const LONGEST: usize = 32;

/// The value of the candidate closest to `typed`, if a third of its letters or fewer are wrong.
pub(super) fn nearest<T>(
    typed: &str,
    candidates: impl Iterator<Item = (&'static str, T)>,
    alphabet: &Alphabet,
) -> Option<T> {
    let mut letters = ['\0'; LONGEST];
    let mut len = 0;
    for (place, letter) in letters.iter_mut().zip(significant(typed, alphabet)) {
        *place = letter;
        len += 1;
    }
    candidates
        .map(|(name, value)| (distance(&letters[..len], name, alphabet), name, value))
        .filter(|(distance, name, _)| *distance <= len.max(significant(name, alphabet).count()) / 3)
        .min_by_key(|(distance, ..)| *distance)
        .map(|(.., value)| value)
}

fn significant(text: &str, alphabet: &Alphabet) -> impl Iterator<Item = char> {
    text.chars()
        .filter(|&character| !is_joiner(character) && !is_space(character))
        .flat_map(|character| alphabet.fold(character))
}

/// The fewest insertions, deletions, replacements and swaps of neighbours between the two.
fn distance(typed: &[char], name: &str, alphabet: &Alphabet) -> usize {
    let mut row: [usize; LONGEST + 1] = core::array::from_fn(|column| column);
    let mut above = row;
    let mut previous = None;
    for letter in significant(name, alphabet) {
        let two_above = core::mem::replace(&mut above, row);
        row[0] += 1;
        for (at, &other) in typed.iter().enumerate() {
            let replaced = above[at] + usize::from(other != letter);
            row[at + 1] = replaced.min(above[at + 1] + 1).min(row[at] + 1);
            if at > 0 && previous == Some(other) && typed[at - 1] == letter {
                row[at + 1] = row[at + 1].min(two_above[at - 1] + 1);
            }
        }
        previous = Some(letter);
    }
    row[typed.len()]
}
