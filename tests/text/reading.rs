//! What reading forgives.

use enumaton::{ParseErrorKind, Text};

use crate::samples::{Command, Defaults};
use crate::{prints, reads, refusal};

#[derive(Debug, PartialEq, Text)]
enum Name {
    SynSent,
    Größe,
    #[text(name = "Οδός")]
    Street,
    Mb,
    #[text(name = "MB")]
    Megabyte,
    #[text(name = "{not} found", alias = "404", alias = "gone")]
    NotFound,
}

#[test]
fn a_name_in_any_case_and_with_any_separators() {
    reads(Name::SynSent, &["SynSent", "syn_sent", "SYN-SENT", "syn sent", "\u{feff} synsent\r\n"]);
    reads(Name::Größe, &["GRÖSSE", "größe"]);
    reads(Name::Street, &["ΟΔΌΣ", "οδός"]);
    reads(Name::NotFound, &["{NOT}\u{a0}found", "{not}found", "404", "Gone"]);
}

#[test]
fn an_exact_name_wins_and_a_loose_one_must_be_clear() {
    prints(Name::Mb, "Mb");
    prints(Name::Megabyte, "MB");
    assert_eq!("mb".parse::<Name>().unwrap_err().kind(), ParseErrorKind::AmbiguousName);
    assert_eq!(refusal::<Name>("mb"), "`mb` could be `Mb` or `MB`; write one of them exactly");
}

#[test]
fn fields_in_order_by_key_or_both() {
    let texts = [
        "move 10 -5",
        "move y=-5 x=10",
        "move 10 y=-5",
        " MOVE\tX = 10\u{a0}Y= -5\r\n",
        "move '10' \"-5\"",
    ];
    reads(Command::Move { x: 10, y: -5 }, &texts);
}

#[test]
fn a_last_field_takes_the_rest_of_the_line() {
    reads(Command::Write("two  words=x".into()), &["write two  words=x ", "write 'two  words=x'"]);
    reads(Command::Rename("a".into(), "b \"c\"".into()), &["rename a b \"c\""]);
}

#[test]
fn quotes_of_every_sort() {
    reads(
        Command::Write("a b".into()),
        &["write “a b”", "write ‘a b’", "write „a b“", r#"write "a\x20b""#],
    );
    reads(
        Command::Write(r"C:\new".into()),
        &[r"write C:\new", r"write 'C:\new'", r#"write "C:\\new""#],
    );
}

#[test]
fn a_value_that_only_resembles_a_key_is_a_value() {
    reads(Command::SaveAs { path: "http://x/?a=b".into(), mode: None }, &["saveas http://x/?a=b"]);
}

#[test]
fn a_field_with_a_default_may_be_left_out() {
    reads(Defaults::Tuple("x".into(), Some("y".into())), &["tuple", "tuple x"]);
    reads(Defaults::Keyed { one: Some("y".into()), many: vec!["z".into()] }, &["keyed"]);
}

#[test]
fn strict_takes_only_exact_names_and_spacing() {
    #[derive(Debug, PartialEq, Text)]
    #[text(strict)]
    enum Wire {
        #[text(alias = "P")]
        Ping,
        Ack {
            id: u8,
        },
        #[text("SET {0},{1}")]
        Set(u8, u8),
    }

    reads(Wire::Ping, &["Ping", "P"]);
    reads(Wire::Ack { id: 1 }, &["Ack id=1", "Ack 1"]);
    prints(Wire::Set(1, 2), "SET 1,2");
    for (text, message) in [
        ("ping", "unknown name `ping`; did you mean `Ping`?"),
        ("Ping\n", "`Ping` takes one space before each field, and no other whitespace"),
        ("Ack  id=1", "`Ack` takes one space before each field, and no other whitespace"),
        ("Ack ID=1", "`Ack` has no field `ID`; did you mean `id`?"),
        ("set 1,2", "unknown name `set`; did you mean `SET {0},{1}`?"),
        ("SET 1, 2", "invalid value ` 2` for field `1` of `Set`: invalid digit found in string"),
    ] {
        assert_eq!(refusal::<Wire>(text), message);
    }
}

mod on_off {
    use std::fmt::{self, Formatter};

    pub fn fmt(value: &bool, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if *value { "switched on" } else { "off" })
    }

    pub fn parse(text: &str) -> Result<bool, &'static str> {
        match text {
            "switched on" | "off" => Ok(text != "off"),
            _ => Err("neither on nor off"),
        }
    }
}

#[test]
fn with_and_skip() {
    #[derive(Debug, PartialEq, Text)]
    enum Login {
        User {
            #[text(skip)]
            password: String,
            #[text(with = on_off)]
            remember: bool,
            #[text(skip, default = 3)]
            tries: u8,
        },
    }

    let user =
        |password: &str, tries| Login::User { password: password.into(), remember: true, tries };
    assert_eq!(user("secret", 1).to_string(), r#"User remember="switched on""#);
    reads(user("", 3), &["user switched on"]);
    assert_eq!(
        refusal::<Login>("user yes"),
        "invalid value `yes` for field `remember` of `User`: neither on nor off",
    );
    assert_eq!(
        refusal::<Login>("user password=x"),
        "`User` has no field `password`; expected `remember`"
    );
}
