//! Text format 1. Users have stored these strings: add lines here, but never change one.

use std::time::Duration;

use enumaton::{StateMachine, Text};

use crate::prints;
use crate::samples::{Address, Command, Defaults, Job, Label, Parcel, Record, Rivals, Row, Shapes};

fn some(text: &str) -> Option<String> {
    Some(text.into())
}

#[test]
fn names_and_fields() {
    prints(Command::Quit, "quit");
    prints(Command::Move { x: 10, y: -5 }, "move x=10 y=-5");
    prints(Command::Zoom(1.5), "zoom 1.5");
    prints(Command::Rename("a".into(), "b c".into()), r#"rename a "b c""#);
    prints(Command::Colour(255, 0, 128), "rgb(255, 0, 128)");
}

#[test]
fn structs() {
    #[derive(Debug, PartialEq, Text)]
    struct Point {
        x: i32,
        y: i32,
    }

    #[derive(Debug, PartialEq, Text)]
    struct Size(u8, u8);

    #[derive(Debug, PartialEq, Text)]
    struct Unit;

    prints(Point { x: 10, y: -5 }, "x=10 y=-5");
    prints(Size(3, 4), "3 4");
    prints(Unit, "");
    prints(Label("plain".into()), "plain");
    prints(Label("two words".into()), r#""two words""#);
    prints(Label(String::new()), r#""""#);
    prints(Record { note: None, names: vec![] }, "");
    prints(Record { note: None, names: vec!["a".into(), "b".into()] }, "names=a names=b");
    prints(Record { note: some("a b"), names: vec!["c".into()] }, r#"note="a b" names=c"#);
    prints(Row(None, vec![]), "");
    prints(Row(None, vec!["a".into(), "b".into()]), "- a b");
    prints(Address { host: "::1".into(), port: some("80") }, r#""::1":80"#);
    let (address, record) =
        (Address { host: "a".into(), port: None }, Record { note: None, names: vec![] });
    prints(Parcel(Label("b c".into()), address, Some(record)), r#""\"b c\"" a: """#);
}

#[test]
fn quotes_and_escapes() {
    for (value, text) in [
        ("plain", "plain"),
        ("", r#""""#),
        ("two words", r#""two words""#),
        ("a=b", r#""a=b""#),
        ("-", "-"),
        (r"C:\new", r"C:\new"),
        (r"C:\new folder", r#""C:\\new folder""#),
        ("it's", "it's"),
        ("'tis", r#""'tis""#),
        ("\"hi\"", r#""\"hi\"""#),
        ("“hi”", r#""“hi”""#),
        ("a\tb\r\n\0", r#""a\tb\r\n\0""#),
        ("\u{1b}\u{a0}\u{feff}\u{2028}", r#""\u{1b}\u{a0}\u{feff}\u{2028}""#),
        ("café日本", "café日本"),
    ] {
        prints(Command::Write(value.into()), &format!("write {text}"));
    }
}

#[test]
fn options_and_lists() {
    prints(Command::SaveAs { path: "a.txt".into(), mode: None }, "save-as path=a.txt");
    prints(Command::SaveAs { path: "a b".into(), mode: Some(6) }, r#"save-as path="a b" mode=6"#);
    prints(Command::Range(None, None), "range");
    prints(Command::Range(None, some("9")), "range - 9");
    prints(Command::Range(some("-"), None), r#"range "-""#);
    prints(Command::Run("ls".into(), vec![]), "run ls");
    prints(Command::Run("ls".into(), vec!["-".into(), "a b".into()]), r#"run ls - "a b""#);
    let names = vec!["a".into(), "b".into()];
    prints(Command::Tag { names, note: some("n") }, "tag names=a names=b note=n");
}

#[test]
fn no_value_is_a_dash_where_leaving_it_out_means_the_default() {
    prints(Defaults::Tuple("x".into(), None), "Tuple x -");
    prints(Defaults::Keyed { one: None, many: vec![] }, "Keyed one=- many=-");
}

#[test]
fn durations() {
    for (seconds, nanos, text) in [
        (0, 0, "0s"),
        (0, 999, "999ns"),
        (0, 5_000, "5us"),
        (0, 1_000_001, "1.000001ms"),
        (0, 250_000_000, "250ms"),
        (1, 500_000_000, "1.5s"),
        (90, 0, "1m30s"),
        (7200, 0, "2h"),
        (3600, 1_000_000, "1h0.001s"),
        (259_200, 0, "72h"),
        (u64::MAX, 999_999_999, "5124095576030431h15.999999999s"),
    ] {
        prints(Job::Wait(Duration::new(seconds, nanos)), &format!("Wait {text}"));
    }
}

#[test]
fn pointers() {
    let names = Job::Names("a".into(), "b c".into(), None, vec!["d".into()]);
    prints(Job::Not(Box::new(names)), r#"Not "Names a \"b c\" - d""#);
}

#[test]
fn lists_with_a_separator() {
    for (items, text) in [
        (&["a", "b"][..], "a,b"),
        (&[], r#""""#),
        (&[""], r#""\"\"""#),
        (&["a", "", "b,c"], r#"a,"","b,c""#),
        (&["a b", r"C:\new"], r#""a b,C:\\new""#),
    ] {
        let items = items.iter().map(|item| item.to_string()).collect();
        prints(Job::Copy(items, "to".into()), &format!("Copy {text} to"));
    }
}

#[test]
fn nested_enums() {
    let inner = Command::Write("a b".into());
    prints(Defaults::Nested(inner, Some(Command::Quit), ' '), r#"Nested "write \"a b\"" quit " ""#);
}

#[test]
fn templates_quote_only_where_the_law_needs_it() {
    prints(Shapes::Pair("a b".into(), "k=v".into()), "pair(a b, k=v)");
    prints(Shapes::Pair("a,b".into(), "c,d".into()), r#"pair("a,b", c,d)"#);
    prints(Shapes::Padded("a".into(), "b".into(), "".into()), r#"<     a|  b  |""  >"#);
    prints(Rivals::Route("here".into(), "back to top".into()), "here to back to top");
    prints(Rivals::Route("Go".into(), "town".into()), r#""Go" to town"#);
    prints(Rivals::Go("home".into()), r#"Go "home""#);
}

#[test]
fn other_is_quoted_only_if_another_variant_would_take_it() {
    prints(Rivals::Other("any old text".into()), "any old text");
    prints(Rivals::Other("stop".into()), r#""stop""#);
    prints(Rivals::Other(String::new()), r#""""#);
}

#[test]
fn a_machine_its_kind_and_its_events() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[text(rename_all = "snake_case")]
    #[events(#![derive(PartialEq)] #![text(rename_all = "UPPERCASE")] Retry { after: u8 })]
    enum Link {
        #[on(Retry { after } => BackingOff { seconds: after })]
        BackingOff { seconds: u8 },
    }

    prints(Link::BackingOff { seconds: 3 }, "backing_off seconds=3");
    prints(LinkKind::BackingOff, "backing_off");
    prints(LinkEvent::Retry { after: 2 }, "RETRY after=2");
}

#[test]
fn every_renaming_style() {
    macro_rules! assert_styles {
        ($($style:literal => $name:literal,)*) => {$({
            #[derive(Debug, PartialEq, Text)]
            #[text(rename_all = $style)]
            enum Styled {
                HTTPStatus2Code,
            }

            prints(Styled::HTTPStatus2Code, $name);
        })*};
    }

    assert_styles! {
        "lowercase" => "httpstatus2code",
        "UPPERCASE" => "HTTPSTATUS2CODE",
        "PascalCase" => "HttpStatus2Code",
        "camelCase" => "httpStatus2Code",
        "snake_case" => "http_status2_code",
        "SCREAMING_SNAKE_CASE" => "HTTP_STATUS2_CODE",
        "kebab-case" => "http-status2-code",
        "SCREAMING-KEBAB-CASE" => "HTTP-STATUS2-CODE",
        "Title Case" => "Http Status2 Code",
    }
}
