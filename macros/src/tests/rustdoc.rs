//! What the generated items' docs say.

use super::machine;

#[test]
fn scan_says_whether_it_takes_the_fast_path() {
    for (event, rule, sentence) in [
        ("event = u8", "b'a'..=b'z' => B", "takes the fast path: one shift for each event"),
        ("", "Go => B", "takes the fast path: one shift for each two events"),
        (
            "",
            "Go if ready() => B",
            "not take the fast path, because a rule for `` Go `` has a guard",
        ),
        ("", "Go => { beep(); B }", "has code in its body"),
        ("event = char", "'a' => B", "its events are neither `u8` nor variants"),
        ("on_transition = log", "Go => B", "it has hooks"),
    ] {
        let source = format!(
            "#[machine(scan, {event})] enum M {{ #[on({rule}, _ => reject)] A, #[state(terminal)] B }}"
        );
        assert!(machine(&source).to_string().contains(sentence), "{source}");
    }
}

#[test]
fn typed_structs_and_methods_carry_the_doc_comments() {
    let source = r#"
        #[machine(typestate, omit(methods))]
        #[events(#[doc = "Of the event."] Go)]
        enum M {
            #[doc = "Of the state."] #[on(Go => B)] A { #[doc = "Of the field."] n: u8 },
            #[state(terminal)] B,
        }"#;
    let expansion = machine(source).to_string();
    let item_after = |doc: &str| {
        let rest = expansion.rsplit(doc).next().unwrap_or_default();
        let mut words = rest.split(' ').skip_while(|word| !["struct", "fn", "n"].contains(word));
        [words.next(), words.next()].map(Option::unwrap_or_default).join(" ")
    };
    assert_eq!(
        ["Of the state.", "Of the field.", "Of the event."].map(item_after),
        ["struct MA", "n :", "fn go"]
    );
}
