use enumaton::ParseErrorKind::{self as Kind};
use enumaton::{ParseError, Text};

use crate::refusal;
use crate::samples::{Command, Defaults, Rivals, Shapes};

#[test]
fn each_mistake_has_its_kind_offset_and_message() {
    let choices =
        "expected `quit`, `move`, `write`, `save-as`, `zoom`, `rename`, `run`, `tag` or 2 more";
    for (text, kind, offset, message) in [
        (" ", Kind::Empty, 0, &*format!("no text; {choices}")),
        ("  mvoe 1 2", Kind::UnknownName, 2, "unknown name `mvoe`; did you mean `move`?"),
        ("jump", Kind::UnknownName, 0, &format!("unknown name `jump`; {choices}")),
        ("move x=1 z=2", Kind::UnknownKey, 9, "`move` has no field `z`; expected `x` or `y`"),
        (
            "save-as pth=a",
            Kind::UnknownKey,
            8,
            "`save-as` has no field `pth`; did you mean `path`?",
        ),
        ("move 1 x=2", Kind::RepeatedKey, 7, "field `x` of `move` is given twice"),
        ("move 1", Kind::MissingField, 6, "missing field `y` of `move`"),
        ("move x= y=2", Kind::MissingField, 7, "missing field `x` of `move`"),
        ("move 1 2 3", Kind::ExtraField, 9, "unexpected `3` after the last field of `move`"),
        ("quit now", Kind::ExtraField, 5, "unexpected `now`: `quit` has no fields"),
        ("write a\nb", Kind::ExtraField, 8, "unexpected `b` after the last field of `write`"),
        (
            "save-as path=my file",
            Kind::ExtraField,
            16,
            "unexpected `file` after a `key=value` of `save-as`; give it a key, or quote a value that has spaces",
        ),
        (
            "write 'it's'",
            Kind::ExtraField,
            10,
            "unexpected `s'` after the closing quote of field `0` of `write`",
        ),
        (
            "save-as a 256",
            Kind::InvalidValue,
            10,
            "invalid value `256` for field `mode` of `save-as`: number too large to fit in target type",
        ),
        (
            "zoom 1,5",
            Kind::InvalidValue,
            5,
            "invalid value `1,5` for field `0` of `zoom`: invalid float literal",
        ),
        (
            "zoom 1e39",
            Kind::InvalidValue,
            5,
            "invalid value `1e39` for field `0` of `zoom`: number too large to fit in target type",
        ),
        ("write \"a b", Kind::UnclosedQuote, 6, "unclosed quote in field `0` of `write`: `\"a b`"),
        (
            r#"write "C:\Users""#,
            Kind::InvalidEscape,
            9,
            r"unknown escape `\U` in field `0` of `write`; write `\\` for a backslash",
        ),
        ("rgb(1, 2)", Kind::Mismatch, 7, "`rgb(1, 2)` does not match `rgb({0}, {1}, {2})`"),
    ] {
        let error = text.parse::<Command>().unwrap_err();
        assert_eq!((error.kind(), error.offset(), &*error.to_string()), (kind, offset, message));
    }
}

#[test]
fn a_nested_enum_adds_its_own_complaint() {
    assert_eq!(
        refusal::<Defaults>("nested qit - x"),
        "invalid value `qit` for field `0` of `Nested`: unknown name `qit`; did you mean `quit`?",
    );
}

#[test]
fn a_field_whose_error_cannot_be_printed_is_still_named() {
    #[derive(Debug, PartialEq)]
    struct Never;

    impl std::str::FromStr for Never {
        type Err = ();

        fn from_str(_: &str) -> Result<Self, ()> {
            Err(())
        }
    }

    #[derive(Debug, Text)]
    #[text(omit(display))]
    enum Holder {
        Hold(Never),
    }

    let message = "hold it".parse::<Holder>().unwrap_err().to_string();
    assert_eq!(message, "invalid value `it` for field `0` of `Hold`");
}

#[test]
fn quoted_input_cannot_steer_a_terminal() {
    assert_eq!(
        refusal::<Command>("quit \u{1b}[2J\u{202e}"),
        r"unexpected `\u{1b}[2J\u{202e}`: `quit` has no fields",
    );
}

#[test]
fn a_huge_input_has_a_short_error() {
    assert_eq!(
        refusal::<Command>(&format!("zoom {}", "é".repeat(500_000))),
        format!(
            "invalid value `{}...` for field `0` of `zoom`: invalid float literal",
            "é".repeat(16)
        ),
    );
}

/// Time in the square of the length would keep this from ever ending.
#[test]
fn long_runs_of_anything_are_read() {
    for piece in [" ", "_", "\"", "\\", "=", "a ", " t", "names=a ", "\"“"] {
        let run = piece.repeat(100_000 / piece.len());
        assert!(format!("x{run}x").parse::<Rivals>().is_ok());
        assert!(format!("from x{run}x").parse::<Shapes>().is_err());
        assert!(format!("tag {run} z=1").parse::<Command>().is_err());
    }
}

#[test]
fn recursion_ends_before_the_stack_does() {
    #[derive(Debug, PartialEq, Text)]
    enum Logic {
        True,
        Not(#[text(with = boxed)] Box<Self>),
    }

    mod boxed {
        use std::fmt::{self, Display, Formatter};
        use std::str::FromStr;

        pub fn fmt(value: &impl Display, f: &mut Formatter<'_>) -> fmt::Result {
            value.fmt(f)
        }

        pub fn parse<T: FromStr>(text: &str) -> Result<Box<T>, T::Err> {
            text.parse().map(Box::new)
        }
    }

    crate::prints(Logic::Not(Box::new(Logic::Not(Box::new(Logic::True)))), r#"Not "Not True""#);
    assert!(("not ".repeat(64) + "true").parse::<Logic>().is_ok());
    assert!(("not ".repeat(65) + "true").parse::<Logic>().is_err());
    assert!(("not ".repeat(20_000) + "true").parse::<Logic>().is_err());
}

#[test]
fn the_error_is_an_ordinary_small_value() {
    fn size<E: std::error::Error + Clone + PartialEq + Send + Sync + 'static>() -> usize {
        size_of::<E>()
    }

    assert!(size::<ParseError>() < 128);
}
