//! Each claim of docs/compatibility.md about stored text, when an enum changes.

use enumaton::Text;

/// What the changed enum makes of an old value's text, which the old enum reads back.
macro_rules! reread {
    ($(#[$old_keys:meta])? { $($old:tt)* } => $(#[$new_keys:meta])? { $($new:tt)* }, $value:expr) => {{
        #[derive(Debug, PartialEq, Text)]
        $(#[$old_keys])?
        enum Old { $($old)* }

        #[derive(Debug, PartialEq, Text)]
        $(#[$new_keys])?
        enum New { $($new)* }

        use Old::*;
        let text = $value.to_string();
        assert_eq!(text.parse(), Ok($value));
        text.parse::<New>().map_or_else(|error| format!("{:?}", error.kind()), |new| format!("{new:?}"))
    }};
}

#[test]
fn adding_a_variant() {
    assert_eq!(
        reread!({ Go(u8) } => { Stop, Go(u8), #[text(other)] Rest(String) }, Go(1)),
        "Go(1)"
    );
    assert_eq!(
        reread!({ #[text(other)] Rest(String) } => { Stop, #[text(other)] Rest(String) }, Rest("stop".into())),
        "Stop"
    );
    assert_eq!(
        reread!({ Go(String) } => { Go(String), #[text(name = "Go home")] Home }, Go("home".into())),
        "Home"
    );
    assert_eq!(
        reread!({ #[text("{0} now")] Now(String) } => { #[text("{0} now")] Now(String), Go(u8) }, Now("go".into())),
        "InvalidValue"
    );
}

#[test]
fn renaming_a_variant() {
    assert_eq!(reread!({ Go(u8) } => { #[text(alias = "Go")] Walk(u8) }, Go(1)), "Walk(1)");
    let printed_name = reread!(
        #[text(strict, rename_all = "kebab-case")] { GoOn } =>
        #[text(strict, rename_all = "kebab-case")] { #[text(alias = "go-on")] Resume },
        GoOn
    );
    assert_eq!(printed_name, "Resume");
    let taken = reread!(
        { Stop, #[text(other)] Rest(String) } =>
        { #[text(alias = "Stop")] Halt, #[text(other)] Rest(String) },
        Rest("halt".into())
    );
    assert_eq!(taken, "Halt");
}

#[test]
fn adding_a_field() {
    assert_eq!(reread!({ Stop } => { Stop(Option<u8>) }, Stop), "Stop(None)");
    assert_eq!(
        reread!({ Say(String) } => { Say(String, #[text(default = 3)] u8) }, Say("a b".into())),
        r#"Say("a b", 3)"#
    );
    assert_eq!(
        reread!({ At { y: u8 } } => { At { x: Option<u8>, y: u8 } }, At { y: 1 }),
        "At { x: None, y: 1 }"
    );
    assert_eq!(reread!({ Go(u8) } => { Go(Option<u8>, u8) }, Go(1)), "MissingField");
    assert_eq!(
        reread!({ #[text("<{0}>")] Tag(u8) } => { #[text("<{0},{1}>")] Tag(u8, Option<u8>) }, Tag(1)),
        "Mismatch"
    );
}

#[test]
fn a_first_field_takes_old_text() {
    let from_other = reread!(
        { Stop, #[text(other)] Rest(String) } =>
        { Stop(Option<String>), #[text(other)] Rest(String) },
        Rest("Stop that".into())
    );
    assert_eq!(from_other, r#"Stop(Some("that"))"#);
    let from_a_template = reread!(
        { Stop, #[text("{0} now")] Now(String) } =>
        { Stop(Option<String>), #[text("{0} now")] Now(String) },
        Now("Stop".into())
    );
    assert_eq!(from_a_template, r#"Stop(Some("now"))"#);
}

#[test]
fn changing_rename_all_needs_nothing_as_a_rule() {
    assert_eq!(
        reread!({ SaveAs(u8) } => #[text(rename_all = "kebab-case")] { SaveAs(u8) }, SaveAs(1)),
        "SaveAs(1)"
    );
    assert_eq!(
        reread!(#[text(rename_all = "SCREAMING_SNAKE_CASE")] { SaveAs(u8) } => #[text(rename_all = "Title Case")] { SaveAs(u8) }, SaveAs(1)),
        "SaveAs(1)"
    );
}

#[test]
fn changing_rename_all_needs_aliases_in_three_cases() {
    assert_eq!(
        reread!(#[text(strict)] { Go } => #[text(strict, rename_all = "lowercase")] { Go }, Go),
        "UnknownName"
    );
    assert_eq!(
        reread!(#[text(strict)] { Go } => #[text(strict, rename_all = "lowercase")] { #[text(alias = "Go")] Go }, Go),
        "Go"
    );

    assert_eq!(
        reread!(#[text(rename_all = "Title Case")] { SaveAs(u8) } => { SaveAs(u8) }, SaveAs(1)),
        "UnknownName"
    );
    assert_eq!(
        reread!(#[text(rename_all = "Title Case")] { SaveAs(u8) } => { #[text(alias = "Save As")] SaveAs(u8) }, SaveAs(1)),
        "SaveAs(1)"
    );

    assert_eq!(
        reread!({ SetUp, Setup } => #[text(rename_all = "snake_case")] { SetUp, Setup }, SetUp),
        "AmbiguousName"
    );
    let with_aliases = reread!(
        { SetUp, Setup } =>
        #[text(rename_all = "snake_case")] { #[text(alias = "SetUp")] SetUp, #[text(alias = "Setup")] Setup },
        SetUp
    );
    assert_eq!(with_aliases, "SetUp");
}

#[test]
fn a_new_style_takes_old_text() {
    let title_case = reread!(
        { Save(String), SaveAs } => #[text(rename_all = "Title Case")] { Save(String), SaveAs },
        Save("As".into())
    );
    assert_eq!(title_case, "SaveAs");
    let strict = reread!(
        #[text(strict)] { Go, #[text(other)] Rest(String) } =>
        #[text(strict, rename_all = "lowercase")] { Go, #[text(other)] Rest(String) },
        Rest("go".into())
    );
    assert_eq!(strict, "Go");
}

#[test]
fn reordering_variants() {
    assert_eq!(reread!({ Go(u8), Stop } => { Stop, Go(u8) }, Go(1)), "Go(1)");
    let both_fit = reread!(
        { #[text("{0}:{1}")] Colon(String, String), #[text("{0},{1}")] Comma(String, String) } =>
        { #[text("{0},{1}")] Comma(String, String), #[text("{0}:{1}")] Colon(String, String) },
        Colon("a".into(), "b,c".into())
    );
    assert_eq!(both_fit, r#"Comma("a:b", "c")"#);
}

#[test]
fn other_changes_need_the_old_enum() {
    assert_eq!(reread!({ Stop } => { #[text(other)] Rest(String) }, Stop), r#"Rest("Stop")"#);
    assert_eq!(
        reread!({ At { x: u8, y: u8 } } => { At { x: u8 } }, At { x: 1, y: 2 }),
        "UnknownKey"
    );
    assert_eq!(reread!({ At { x: u8 } } => { At { y: u8 } }, At { x: 1 }), "UnknownKey");
    assert_eq!(reread!({ Say(String) } => { Say(Option<String>) }, Say("-".into())), "Say(None)");
    assert_eq!(
        reread!({ Go(Option<u8>) } => { Go(#[text(default = Some(1))] Option<u8>) }, Go(None)),
        "Go(Some(1))"
    );
    assert_eq!(
        reread!({ #[text("<{0}>")] Tag(u8) } => { #[text("[{0}]")] Tag(u8) }, Tag(1)),
        "UnknownName"
    );
}
