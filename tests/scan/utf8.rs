use enumaton::StateMachine;
use proptest::prelude::*;

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = u8, scan)]
#[on(_ => reject)]
enum Utf8 {
    #[on(
        0..=0x7f => stay,
        0xc2..=0xdf => OneMore,
        0xe0 => AfterE0,
        0xed => AfterEd,
        0xe1..=0xef => TwoMore,
        0xf0 => AfterF0,
        0xf1..=0xf3 => ThreeMore,
        0xf4 => AfterF4,
    )]
    Whole,
    #[on(0x80..=0xbf => Whole)]
    OneMore,
    #[on(0x80..=0xbf => OneMore)]
    TwoMore,
    #[on(0x80..=0xbf => TwoMore)]
    ThreeMore,
    #[on(0xa0..=0xbf => OneMore)]
    AfterE0,
    #[on(0x80..=0x9f => OneMore)]
    AfterEd,
    #[on(0x90..=0xbf => TwoMore)]
    AfterF0,
    #[on(0x80..=0x8f => TwoMore)]
    AfterF4,
}

fn damaged_text() -> impl Strategy<Value = Vec<u8>> {
    let piece = prop_oneof![any::<char>().prop_map(String::from), "[ -~]{0,150}"];
    let text = prop::collection::vec(piece, 0..12).prop_map(|pieces| pieces.concat().into_bytes());
    let damage =
        prop::collection::vec((any::<prop::sample::Index>(), 0x70..=0xff_u8, any::<bool>()), 0..3);
    (text, damage).prop_map(|(mut bytes, damage)| {
        for (place, byte, cuts) in damage {
            let place = place.index(bytes.len() + 1);
            bytes.splice(place..if cuts { bytes.len() } else { place }, [byte]);
        }
        bytes
    })
}

#[test]
fn it_stops_where_the_standard_library_does() {
    let mut runner = proptest::test_runner::TestRunner::deterministic();
    let mut seen = [0; 3];
    for _ in 0..2_000 {
        let bytes =
            proptest::strategy::ValueTree::current(&damaged_text().new_tree(&mut runner).unwrap());
        let mut state = Utf8::Whole;
        let refused = state.scan(&bytes).err().map(|(index, _)| index);
        let (sort, agrees) = match str::from_utf8(&bytes)
            .map_err(|error| (error.valid_up_to(), error.error_len()))
        {
            Ok(_) => (0, refused.is_none() && state.is_whole()),
            Err((_, None)) => (1, refused.is_none() && !state.is_whole()),
            // A byte that starts no character is refused itself, and otherwise the one after the good start.
            Err((start, Some(length))) => {
                (2, refused == Some(if state.is_whole() { start } else { start + length }))
            }
        };
        assert!(agrees, "{state} at {refused:?} in {bytes:?}");
        seen[sort] += 1;
    }
    assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
}
