use enumaton::Text;

use crate::samples::{Command, Rivals, Shapes};
use crate::{prints, reads, refusal};

#[derive(Debug, PartialEq, Text)]
enum Formatted {
    #[text("#{0:02x}{{{1:#b}}}")]
    Radix(u8, i8),
    #[text("{celsius:.1} °C")]
    Rounded { celsius: f32 },
    #[text("wait {0} s", alias = "w")]
    Wait(#[text(default = 5)] u8),
    #[text("all clear!")]
    Clear,
}

#[test]
fn words_read_in_any_case_and_spaces_as_any_whitespace() {
    reads(Command::Colour(1, 2, 3), &["RGB(1,2,3)", " rgb ( 1 ,\t2 , 3 ) "]);
    reads(Shapes::Trip { from: "Rio".into(), to: "Oslo".into() }, &["FROM  Rio\tTo Oslo ."]);
    reads(Formatted::Clear, &["ALL  clear !", "clear"]);
}

#[test]
fn a_space_between_words_is_needed() {
    reads(Shapes::Trip { from: "Porto".into(), to: "Tokyo".into() }, &["from Porto to Tokyo."]);
}

#[test]
fn a_radix_reads_back() {
    prints(Formatted::Radix(10, -2), "#0a{0b11111110}");
    reads(Formatted::Radix(255, 5), &["#FF{101}", "#0xff{0B101}"]);
}

#[test]
fn a_precision_loses_what_was_asked() {
    assert_eq!(Formatted::Rounded { celsius: 21.46 }.to_string(), "21.5 °C");
    reads(Formatted::Rounded { celsius: 21.5 }, &["21.5°c"]);
}

#[test]
fn an_alias_and_the_bare_name_read_beside_a_template() {
    reads(Formatted::Wait(5), &["wait", "w", "wait 5 s"]);
    reads(Formatted::Wait(9), &["w 9"]);
}

#[test]
fn a_bad_value_is_an_error_and_never_another_variant() {
    #[derive(Debug, PartialEq, Text)]
    enum Input {
        #[text("port {0}")]
        Port(u16),
        #[text(other)]
        Chat(String),
    }

    assert_eq!(
        refusal::<Input>("port 70000"),
        "invalid value `70000` for field `0` of `Port`: number too large to fit in target type",
    );
    prints(Input::Chat("portable".into()), "portable");
}

#[test]
fn the_longest_fixed_start_wins() {
    reads(Rivals::GoHome, &["go HOME"]);
    reads(Rivals::GoTo("bed".into()), &["go to bed"]);
    reads(Rivals::Repeat("3".into()), &["go 3 times"]);
    reads(Rivals::Go("west".into()), &["go west"]);
}

#[test]
fn templates_that_share_their_signs_are_told_apart() {
    #[derive(Debug, PartialEq, Text)]
    enum Span {
        #[text("{0}..{1}")]
        Range(i8, i8),
        #[text("{0}..={1}")]
        Inclusive(i8, i8),
        #[text("{0}..")]
        From(i8),
        #[text("..{0}")]
        To(i8),
        #[text("{0}s")]
        Seconds(u8),
        #[text("{0}ms")]
        Millis(u8),
        #[text("don't {0}")]
        Never(String),
        #[text("don't {0} now")]
        Later(String),
    }

    prints(Span::Range(-1, 2), "-1..2");
    prints(Span::Inclusive(1, 2), "1..=2");
    prints(Span::From(1), "1..");
    prints(Span::To(2), "..2");
    prints(Span::Seconds(3), "3s");
    prints(Span::Millis(3), "3ms");
    prints(Span::Later("go".into()), "don't go now");
    prints(Span::Never("go now".into()), r#"don't "go now""#);
}

#[test]
fn debug_and_exponent_formats_read_back_where_the_type_reads_them() {
    #[derive(Debug, PartialEq, Text)]
    enum Shown {
        #[text("say {0:?}!")]
        Say(String),
        #[text("{0:+e} m")]
        Length(f64),
    }

    prints(Shown::Say("a \"b\"!\n".into()), r#"say "a \"b\"!\n"!"#);
    prints(Shown::Length(1500.0), "+1.5e3 m");
}

#[test]
fn padding_is_left_out_where_it_would_make_a_name() {
    #[derive(Debug, PartialEq, Text)]
    enum Padded {
        #[text("{0}a{1:>4}")]
        Narrow(Option<u8>, String),
        #[text("{0}b{1:>700}")]
        Wide(Option<u8>, String),
        A(String),
        B(String),
    }

    prints(Padded::Narrow(Some(1), "x".into()), "1a   x");
    prints(Padded::Narrow(None, "x".into()), "-ax");
    prints(Padded::Wide(None, "x".into()), "-bx");
}
