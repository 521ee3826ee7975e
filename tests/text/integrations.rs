//! serde and clap.

use std::collections::BTreeMap;

use clap::Parser;
use enumaton::{StateMachine, Text};

use crate::samples::Command;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Text)]
#[text(serde, rename_all = "kebab-case")]
enum Key<T> {
    PageUp,
    Other(T),
}

#[test]
fn serde_stores_the_text_as_a_value_and_as_a_map_key() {
    let map = BTreeMap::from([
        (Key::PageUp, Key::Other(7_u8)),
        (Key::Other("a b".to_owned()), Key::PageUp),
    ]);
    let json = r#"{"page-up":"other 7","other \"a b\"":"page-up"}"#;
    assert_eq!(serde_json::to_string(&map).unwrap(), json);
    assert_eq!(serde_json::from_reader::<_, BTreeMap<_, _>>(json.as_bytes()).unwrap(), map);
}

#[test]
fn serde_passes_the_message_on() {
    let message = |json| serde_json::from_str::<Key<u8>>(json).unwrap_err().to_string();
    assert_eq!(
        message(r#""pgeup""#),
        "unknown name `pgeup`; did you mean `page-up`? at line 1 column 7"
    );
    assert_eq!(
        message("7"),
        "invalid type: integer `7`, expected the text of a `Key` at line 1 column 1"
    );
}

#[test]
fn a_machine_its_kind_and_its_events_have_serde_too() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[text(serde)]
    #[events(#![text(serde)] Tick)]
    enum Clock {
        #[on(Tick => At(*_0 + 1))]
        At(u8),
    }

    let (all, json) = ((Clock::At(1), ClockKind::At, ClockEvent::Tick), r#"["At 1","At","Tick"]"#);
    assert_eq!(serde_json::to_string(&all).unwrap(), json);
    assert_eq!(serde_json::from_str::<(_, _, _)>(json).unwrap(), all);
}

#[test]
fn clap_takes_an_enum_with_no_glue() {
    #[derive(Debug, Parser)]
    struct Arguments {
        #[arg(long, default_value_t = Command::Zoom(1.5))]
        then: Command,
        first: Command,
    }

    let arguments = Arguments::try_parse_from(["app", "move 1 2"]).unwrap();
    assert_eq!(
        (arguments.first, arguments.then),
        (Command::Move { x: 1, y: 2 }, Command::Zoom(1.5))
    );
    let error = Arguments::try_parse_from(["app", "qiut"]).unwrap_err().to_string();
    assert!(error.contains("unknown name `qiut`; did you mean `quit`?"), "{error}");
}

#[test]
fn cbor_reads_values_and_map_keys_of_any_length() {
    for len in [1, 4_090, 4_091, 100_000] {
        let map = BTreeMap::from([(Key::Other("k".repeat(len)), Key::Other("é".repeat(len)))]);
        let mut bytes = Vec::new();
        ciborium::into_writer(&map, &mut bytes).unwrap();
        assert_eq!(ciborium::from_reader::<BTreeMap<_, _>, _>(&bytes[..]).unwrap(), map);
    }
}

#[test]
fn formats_without_an_allocator_read_borrowed_text() {
    let (value, mut buffer) = (Key::Other(7_u8), [0; 16]);
    let bytes = postcard::to_slice(&value, &mut buffer).unwrap();
    assert_eq!(postcard::from_bytes::<Key<u8>>(bytes).unwrap(), value);
    assert_eq!(serde_json_core::from_str(r#""other 7""#), Ok((value, 9)));
}
