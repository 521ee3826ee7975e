//! Variants that are known at compile time to need no quotes, and those that only look so.

use enumaton::Text;

use crate::prints;

#[derive(Debug, PartialEq, Text)]
enum Word {
    Red,
}

#[derive(Debug, PartialEq, Text)]
enum Phrase {
    #[text(name = "dark red")]
    DarkRed,
}

#[derive(Debug, PartialEq, Text)]
enum Command {
    #[text(name = "Été")]
    Paint(Word, i8, bool),
    Mix(Phrase, u8),
    #[text("v{0}.{1}")]
    Version(f32, u8),
}

#[test]
fn options_apply_to_the_whole_line() {
    let (value, text) = (Command::Paint(Word::Red, 1, true), "Été Red 1 true");
    assert_eq!(format!("{value:*^19}"), format!("{text:*^19}"));
    assert_eq!(format!("{value:>6.3}"), format!("{text:>6.3}"));
    assert_eq!(format!("{value:+}"), text);
    prints(value, text);
}

#[test]
fn a_name_or_a_number_that_would_be_misread_is_quoted() {
    prints(Command::Mix(Phrase::DarkRed, 1), "Mix \"dark red\" 1");
    prints(Command::Version(1.5, 2), "v\"1.5\".2");
}
