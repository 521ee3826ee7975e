use enumaton::{StateMachine, Text};
use enumaton_suite::{Payload, implements};

use crate::samples::Command;

const BASE: i64 = 1 << 60;

#[derive(Debug, PartialEq, Text)]
#[repr(i64)]
enum Code {
    Huge = BASE + 1,
    Next,
    #[text(name = "low", alias = "l")]
    Low = -1,
    Zero,
}

#[test]
fn variants_names_and_discriminants() {
    const LOW: Option<Code> = Code::from_repr(-1);
    const NAME: &str = Code::Low.variant_name();

    assert_eq!((LOW, NAME), (Some(Code::Low), "low"));
    assert_eq!(Code::NAMES, ["Huge", "Next", "low", "Zero"]);
    assert_eq!(Code::VARIANTS, [Code::Huge, Code::Next, Code::Low, Code::Zero]);
    assert_eq!([BASE + 2, 0, 1].map(Code::from_repr), [Some(Code::Next), Some(Code::Zero), None]);
    assert_eq!(Text::variant_name(&Command::Colour(1, 2, 3)), "colour");
}

#[rustversion::since(1.89)]
#[test]
fn a_discriminant_may_have_128_bits() {
    #[derive(Debug, PartialEq, Text)]
    #[repr(i128)]
    enum Wide {
        Huge = 1 << 100,
        Next,
    }

    assert_eq!(Wide::from_repr((1 << 100) + 1), Some(Wide::Next));
}

#[test]
fn formatting_options_apply_to_the_whole_text() {
    let value = Command::Move { x: 1, y: 2 };
    assert_eq!(format!("[{value:>14}]"), "[  move x=1 y=2]");
    assert_eq!(format!("[{value:é^15}]"), "[émove x=1 y=2éé]");
    assert_eq!(format!("[{value:+#.6}]"), "[move x]");
    assert_eq!(format!("[{:<6}] [{:>5.2}]", Command::Quit, Code::Huge), "[quit  ] [   Hu]");
}

#[test]
fn a_machine_goes_without_the_impls_that_its_fields_rule_out() {
    #[derive(StateMachine)]
    enum Holder<T> {
        #[on(Release => Empty)]
        Full(T),
        #[state(terminal)]
        Empty,
    }

    assert!(
        implements!(Holder<u8>: std::str::FromStr) && implements!(Holder<&str>: std::fmt::Display)
    );
    assert!(!implements!(Holder<&str>: std::str::FromStr));
    assert!(!implements!(Holder<Payload>: std::fmt::Display));
    assert_eq!(Holder::Full(()).variant_name(), "Full");
}

#[test]
fn an_omitted_impl_can_be_written_by_hand() {
    #[derive(Debug, PartialEq, Text)]
    #[text(omit(display))]
    enum Answer {
        Yes,
    }

    impl std::fmt::Display for Answer {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("YES")
        }
    }

    crate::prints(Answer::Yes, "YES");
}
