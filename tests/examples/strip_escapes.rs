use crate::{run_with_input, success};

#[test]
fn only_the_text_is_left() {
    for (input, text) in [
        ("", ""),
        ("\x1b[1;31mré\x1b[0md\n", "réd\n"),
        ("\x1b]8;;file\x1b\\link\x1b]8;;\x07 \x1b(Bend\x1b[", "link end"),
        ("a\x1b[3\nb\x1bé\x1b]0;open\nc", "a\nbé\nc"),
    ] {
        assert_eq!(run_with_input("strip_escapes", &[], input.as_bytes()), success(text));
    }
}

#[test]
fn a_sequence_may_be_split_between_blocks() {
    let input = "\x1b[38;2;255;128;0mab".repeat(3_000);
    assert_eq!(
        run_with_input("strip_escapes", &[], input.as_bytes()),
        success(&"ab".repeat(3_000))
    );
}
