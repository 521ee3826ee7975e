//! What nested values cost to print and to read, counted in calls.

use std::cell::Cell;
use std::fmt::{self, Display, Formatter, Write};
use std::str::FromStr;

use enumaton::{ParseError, ParseErrorKind, Text};

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

/// A box that prints through `write!` with this format, and counts its calls.
macro_rules! boxed {
    ($name:ident, $format:literal) => {
        #[derive(Debug, PartialEq)]
        struct $name<T>(Box<T>);

        impl<T: Display> Display for $name<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                CALLS.set(CALLS.get() + 1);
                assert!(CALLS.get() < 100_000, "printing runs away");
                write!(f, $format, self.0)
            }
        }

        impl<T: FromStr<Err = ParseError>> FromStr for $name<T> {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                CALLS.set(CALLS.get() + 1);
                text.parse().map(|value| Self(Box::new(value)))
            }
        }
    };
}

boxed!(Plain, "{}");
boxed!(Wide, "{:1000}");

#[derive(Debug, PartialEq, Text)]
enum Expr {
    #[text("${0}")]
    Leaf(String),
    #[text("!{0}")]
    Not(Plain<Self>),
    #[text("~{0}")]
    With(#[text(with = through)] Plain<Self>),
    #[text("({0})")]
    Group(Plain<Self>),
    #[text("%{0:>900}")]
    Padded(Plain<Self>),
    #[text("^{0}")]
    Line(Wide<Self>),
    #[text("&{0};{1}")]
    Both(Plain<Self>, Plain<Self>),
    #[text("*{0}")]
    List(Vec<Plain<Self>>),
    #[text("@{0}")]
    Mutual(Plain<Word>),
    Named(Plain<Self>),
}

#[derive(Debug, PartialEq, Text)]
enum Word {
    Stop,
    #[text(other)]
    Other(Plain<Expr>),
}

mod through {
    use super::*;

    pub fn fmt(value: &Plain<Expr>, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{value}")
    }

    pub fn parse(text: &str) -> Result<Plain<Expr>, ParseError> {
        text.parse()
    }
}

fn plain<T>(value: T) -> Plain<T> {
    Plain(Box::new(value))
}

fn not(inner: Expr) -> Expr {
    Expr::Not(plain(inner))
}

fn nest(leaf: &str, depth: usize, wrap: fn(Expr) -> Expr) -> Expr {
    (0..depth).fold(Expr::Leaf(leaf.into()), |inner, _| wrap(inner))
}

fn counted<T>(work: impl FnOnce() -> T) -> (T, usize) {
    CALLS.set(0);
    (work(), CALLS.get())
}

/// `boxes` is how many the value has, and so no less than its depth.
#[track_caller]
fn assert_cheap(value: &Expr, boxes: usize) {
    let (text, calls) = counted(|| value.to_string());
    assert!(calls <= if text.len() <= 512 { boxes } else { boxes * (boxes + 3) / 2 }, "{calls}");
    let (read, calls) = counted(|| text.parse::<Expr>());
    assert_eq!((read.as_ref(), calls), (Ok(value), boxes));
}

fn leaves() -> [String; 4] {
    ["x".into(), "x".repeat(470), "é".repeat(280), "x".repeat(530) + "\n\"\u{a0}"]
}

#[test]
fn a_chain_as_deep_as_reading_accepts_is_cheap() {
    for leaf in leaves() {
        assert_cheap(&nest(&leaf, 63, not), 63);
        assert_cheap(&nest(&leaf, 63, |inner| Expr::With(plain(inner))), 63);
        assert_cheap(&nest(&leaf, 63, |inner| Expr::Padded(plain(inner))), 63);
        assert_cheap(&nest(&leaf, 63, |inner| Expr::List(vec![plain(inner)])), 63);
        assert_cheap(&nest(&leaf, 31, |inner| Expr::Mutual(plain(Word::Other(plain(inner))))), 62);
        let both = |inner| Expr::Both(plain(Expr::Leaf("a;b".into())), plain(inner));
        assert_cheap(&nest(&leaf, 63, both), 126);
    }
    assert_cheap(&nest("x", 63, |inner| Expr::Group(plain(inner))), 63);
}

#[test]
fn a_chain_that_is_quoted_at_each_level_is_cheap() {
    for leaf in leaves() {
        assert_cheap(&nest(&leaf, 10, |inner| Expr::Group(plain(inner))), 10);
        assert_cheap(&nest(&leaf, 8, |inner| Expr::Named(plain(not(not(inner))))), 24);
        assert_cheap(
            &nest(&leaf, 8, |inner| Expr::Both(plain(inner), plain(Expr::Leaf("a".into())))),
            16,
        );
    }
}

#[test]
fn a_width_on_each_whole_line_is_cheap() {
    let value = nest(&"x".repeat(1_000), 63, |inner| Expr::Line(Wide(Box::new(inner))));
    let (text, calls) = counted(|| format!("{value:>2000}"));
    assert_eq!(text, format!("{:>2000}", "^".repeat(63) + "$" + &"x".repeat(1_000)));
    assert!(calls <= 64 * 64, "{calls}");
}

#[test]
fn a_value_keeps_its_first_character_wherever_the_one_before_it_ends() {
    let second = "é\u{a0}x";
    for len in 500..530 {
        let first = "x".repeat(len);
        let value = Pair::Of(first.clone(), second.into());
        assert_eq!(value.to_string(), format!("<{first};{second}"));
    }

    #[derive(Text)]
    enum Pair {
        #[text("<{0};{1}")]
        Of(String, String),
    }
}

#[test]
fn a_precision_cuts_a_long_line_as_it_cuts_a_string() {
    let value = nest(&"é\"".repeat(400), 5, not);
    let text = value.to_string();
    for most in [0, 3, 340, 345, 350, 600, 5_000] {
        assert_eq!(format!("{value:^700.most$}"), format!("{text:^700.most$}"));
    }
}

#[test]
fn threads_with_small_stacks_print_at_once() {
    let print = |leaf: String| {
        let expected = "!".repeat(63) + &Expr::Leaf(leaf.clone()).to_string();
        let work = move || assert_eq!(nest(&leaf, 63, not).to_string(), expected);
        std::thread::Builder::new().stack_size(512 * 1024).spawn(work).unwrap()
    };
    for thread in leaves().map(print) {
        thread.join().unwrap();
    }
}

#[test]
fn a_deeper_value_prints_and_is_refused_in_few_calls() {
    let (text, _) = counted(|| nest("x", 100, not).to_string());
    assert_eq!(text, "!".repeat(100) + "$x");
    let (read, calls) = counted(|| text.parse::<Expr>());
    assert_eq!((read.unwrap_err().kind(), calls), (ParseErrorKind::InvalidValue, 64));
}

#[test]
fn a_writer_that_fails_once_fails_the_printing() {
    struct FailingAt(usize, usize);

    impl Write for FailingAt {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            self.1 += 1;
            if self.0 == self.1 { Err(fmt::Error) } else { Ok(()) }
        }
    }

    let (value, mut sound) = (nest(&"x".repeat(600), 3, not), FailingAt(0, 0));
    write!(sound, "{value}").unwrap();
    for call in 1..=sound.1 {
        assert!(write!(FailingAt(call, 0), "{value}").is_err(), "{call}");
    }
}

#[test]
fn a_writer_of_the_users_that_shortens_a_value_gets_the_real_text() {
    struct Short<'a, 'f>(&'a mut Formatter<'f>, usize);

    impl Write for Short<'_, '_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            let kept = &text[..text.len().min(self.1)];
            self.1 -= kept.len();
            self.0.write_str(kept)
        }
    }

    struct Preview(Expr);

    impl Display for Preview {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            write!(Short(f, 5), "{}", self.0)
        }
    }

    #[derive(Text)]
    #[text(omit(from_str))]
    enum Log {
        Saw(Preview),
    }

    let leaf = "x".repeat(600) + " y z w";
    assert_eq!(Log::Saw(Preview(nest(&leaf, 2, not))).to_string(), "Saw !!$xx");
}

#[test]
fn a_short_line_is_cheap_even_through_a_string() {
    struct Copied(Box<Chain>);

    impl Display for Copied {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            CALLS.set(CALLS.get() + 1);
            f.pad(&self.0.to_string())
        }
    }

    #[derive(Text)]
    #[text(omit(from_str))]
    enum Chain {
        End,
        #[text("[{0}]")]
        Link(Copied),
    }

    let value = (0..12).fold(Chain::End, |inner, _| Chain::Link(Copied(Box::new(inner))));
    assert_eq!(counted(|| value.to_string()), ("[".repeat(12) + "End" + &"]".repeat(12), 12));
}

/// A long value knows that it is only being looked at by the address of an empty string.
#[test]
fn a_writer_that_copies_each_piece_changes_only_the_cost() {
    struct Copying<'a, 'f>(&'a mut Formatter<'f>);

    impl Write for Copying<'_, '_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0.write_str(&String::from(text))
        }
    }

    struct Copied<'a>(&'a Expr);

    impl Display for Copied<'_> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            write!(Copying(f), "{}", self.0)
        }
    }

    #[derive(Text)]
    #[text(omit(from_str))]
    enum Log<T> {
        Saw(T),
    }

    let value = nest(&("x".repeat(600) + " y z"), 3, not);
    let (direct, few) = counted(|| Log::Saw(&value).to_string());
    let (copied, more) = counted(|| Log::Saw(Copied(&value)).to_string());
    assert_eq!(copied, direct);
    assert!(direct.starts_with("Saw \"!") && few < more, "{few} {more}");
}
