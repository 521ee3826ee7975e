//! `conversions`, `prefix` and `suffix`.

use enumaton::{ParseErrorKind, StateMachine, Text};
use enumaton_suite::implements;

use crate::{prints, reads, refusal};

#[derive(Debug, PartialEq, Text)]
#[text(conversions, rename_all = "lowercase", prefix = "/", suffix = "!")]
enum Chat<T> {
    #[text(alias = "q")]
    Quit,
    #[text(name = "me")]
    Act(T),
    #[text(other)]
    Say(String),
}

#[test]
fn a_prefix_and_a_suffix_are_part_of_every_name() {
    prints(Chat::<u8>::Quit, "/quit!");
    prints(Chat::Act(1), "/me! 1");
    prints(Chat::<u8>::Say("quit".into()), "quit");
    prints(Chat::<u8>::Say("/q!".into()), r#""/q!""#);
    reads(Chat::<u8>::Quit, &["/Q!", " /QUIT! "]);
}

#[test]
fn text_converts_by_parsing() {
    assert_eq!(Chat::try_from("/me! 1"), Ok(Chat::Act(1_u8)));
    assert_eq!(
        Chat::<u8>::try_from(String::from("/me! x")).unwrap_err().kind(),
        ParseErrorKind::InvalidValue
    );
}

#[test]
fn a_value_converts_to_its_name() {
    let act = Chat::Act(1);
    let names: [&str; 3] = [act.as_ref(), (&act).into(), Chat::Act(1).into()];
    assert_eq!(names, ["/me!"; 3]);
}

#[test]
fn a_machine_without_text_still_gives_its_name_and_its_kind_parses() {
    struct Socket;

    #[derive(StateMachine)]
    #[text(conversions, prefix = "link.")]
    enum Link {
        #[on(Close => Down)]
        Up(Socket),
        #[state(terminal)]
        Down,
    }

    assert_eq!(Link::Up(Socket).as_ref(), "link.Up");
    assert!(!implements!(Link: TryFrom<&'static str>));
    assert_eq!(LinkKind::try_from("link.down"), Ok(LinkKind::Down));
    assert!(refusal::<LinkKind>("Down").ends_with("`link.Up` or `link.Down`"));
}

#[test]
fn there_are_none_without_the_key() {
    #[derive(Text)]
    enum Plain {
        Only,
    }

    assert!(!implements!(Plain: AsRef<str>) && !implements!(Plain: TryFrom<&'static str>));
}

#[test]
fn a_prefix_of_dashes_may_be_left_out_unless_strict() {
    #[derive(Debug, PartialEq, Text)]
    #[text(prefix = "--", rename_all = "lowercase")]
    enum Flag {
        Help,
    }

    #[derive(Debug, PartialEq, Text)]
    #[text(prefix = "--", rename_all = "lowercase", strict)]
    enum StrictFlag {
        Help,
    }

    reads(Flag::Help, &["--help", "-help", "help"]);
    assert_eq!(refusal::<StrictFlag>("help"), "unknown name `help`; did you mean `--help`?");
}
