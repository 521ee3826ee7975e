//! The runtime, with an index that the derive builds, against the runtime without one.

use enumaton::__private as rt;
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::{Index as Pick, select};

use super::grammar;
use crate::tests::seeded;

fn enum_of(names: &[String], strict: bool) -> String {
    let variants =
        names.iter().enumerate().map(|(at, name)| format!("#[text(name = {name:?})] V{at},"));
    let options = if strict { "#[text(strict)]" } else { "" };
    format!("{options} enum E {{ {} }}", variants.collect::<String>())
}

const NO_INDEX: rt::Index = rt::Index {
    words: 0,
    hashed_words: 0,
    multiplier: 0,
    bits: 0,
    displacements: &[],
    records: &[],
    is_complete: false,
};

fn reader(grammar: &'static rt::Grammar) -> impl Fn(&str) -> String {
    move |input| format!("{:?}", grammar.read_name(input))
}

/// Names that are short, long or not ASCII, or that agree in their length and most of their bytes.
fn names() -> impl Strategy<Value = Vec<String>> {
    let name = prop_oneof![
        "[aAb_@`{\\[-]{1,4}",
        "Start[abAB]{2}Ending",
        "Start_of[a-c]the[a-c]long[ab]Name",
        "[a-zA-Z0-9]{5,34}",
        "[a-z]{1,3} [a-z:]{1,3}",
        "[sSkKßẞéÉσςſ\u{212a}İ]{1,3}",
    ];
    btree_set(name, 1..24).prop_map(Vec::from_iter)
}

fn retype(name: &str, typos: &[(Pick, Option<char>, bool)]) -> String {
    let mut characters: Vec<_> = name.chars().collect();
    for (place, added, is_replaced) in typos {
        let at = place.index(characters.len() + 1);
        let old = (at < characters.len() && *is_replaced).then(|| characters.remove(at));
        let flipped = old.and_then(|old| char::from_u32(u32::from(old) ^ 0x20));
        characters.splice(at..at, added.or(flipped));
    }
    characters.into_iter().collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_index_never_changes_a_result(
        names in names(),
        strict in any::<bool>(),
        typings in vec(vec((any::<Pick>(), proptest::option::of(select(&['_', '-', ' ', '\n', '\0', 'a', 's', 'K', 'é', '\u{feff}'][..])), any::<bool>()), 0..3), 8),
    ) {
        let source = enum_of(&names, strict);
        let without_index = grammar(&source);
        without_index.names.index = NO_INDEX;
        let (fast, plain) = (reader(grammar(&source)), reader(without_index));
        for (variant, name) in names.iter().enumerate() {
            prop_assert_eq!(fast(name), format!("Ok({variant})"));
            let retyped = typings.iter().map(|typos| retype(name, typos));
            for text in retyped.chain([name.to_uppercase(), name.replace(['_', '-', ' '], "")]) {
                prop_assert_eq!(fast(&text), plain(&text), "{:?}", text);
            }
        }
    }
}

#[test]
fn an_index_is_found_for_any_number_of_similar_names() {
    for count in (1..70).chain([255, 256, 257, 4_096]) {
        let names: Vec<_> = (0..count).map(|number| format!("State{number}OfMany")).collect();
        let index = &grammar(&enum_of(&names, false)).names.index;
        assert!(index.is_complete, "{count}");
        assert!(index.records.len() <= 2 * count * 20, "{count}");
    }
}
