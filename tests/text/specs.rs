//! Format specs keep the law.

use std::fmt::{self, Debug, Display, Formatter};
use std::net::Ipv4Addr;
use std::num::NonZeroU16;
use std::path::PathBuf;
use std::rc::Rc;
use std::str::FromStr;
use std::time::Duration;

use enumaton::{ParseError, Text};

use super::{prints, reads, refusal};

include!(concat!(env!("OUT_DIR"), "/specs.rs"));

#[derive(Debug, PartialEq, Text)]
enum Loose {
    Red,
    Say(String),
}

#[derive(Debug, PartialEq, Text)]
#[text(strict)]
enum Exact {
    Red,
    Say(String),
}

/// A type of the user's that hands the formatter on.
macro_rules! newtype {
    ($name:ident($inner:ty)) => {
        #[derive(Debug, PartialEq)]
        struct $name($inner);

        impl Display for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                Display::fmt(&self.0, f)
            }
        }

        impl FromStr for $name {
            type Err = <$inner as FromStr>::Err;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                text.parse().map(Self)
            }
        }
    };
}

newtype!(Metres(f64));
newtype!(Label(String));

mod boxed {
    use super::*;

    pub fn fmt(value: &impl Display, f: &mut Formatter<'_>) -> fmt::Result {
        value.fmt(f)
    }

    pub fn parse<T: FromStr>(text: &str) -> Result<Box<T>, T::Err> {
        text.parse().map(Box::new)
    }
}

struct Dice {
    state: u64,
    depth: usize,
}

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.state >> 33) as usize % limit
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// 0, which is the leaf, when deep enough.
    fn branch(&mut self, limit: usize) -> usize {
        if self.depth > 2 { 0 } else { self.below(limit) }
    }

    fn nested<T>(&mut self, draw: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        let value = draw(self);
        self.depth -= 1;
        value
    }
}

trait Drawn {
    fn draw(dice: &mut Dice) -> Self;
}

macro_rules! drawn {
    ($($($ty:ty),+ => |$dice:ident| $value:expr;)*) => {$($(
        impl Drawn for $ty {
            fn draw($dice: &mut Dice) -> Self {
                $value
            }
        }
    )+)*};
}

drawn! {
    u8, i8, u32, i64, u128, i128 => |dice| dice.pick(&[0, 1, 11, 100, 120, !0, Self::MIN, Self::MAX]);
    f32, f64 => |dice| dice.pick(&[
        0.0, -0.0, 1.5, -1200.0, 1e-7, Self::MAX, Self::INFINITY, Self::NEG_INFINITY, Self::NAN,
    ]);
    bool => |dice| dice.pick(&[false, true]);
    char => |dice| dice.pick(&['a', ' ', '0', '-', '"', 'é', '\n']);
    String => |dice| (0..dice.below(4)).map(|_| dice.pick(&["a", " ", "0", "-", ",", "e", "\"", "inf"])).collect();
    Duration => |dice| dice.pick(&[Self::ZERO, Self::MAX, Self::new(90, 5), Self::from_micros(1500)]);
    Rc<Duration> => |dice| Duration::draw(dice).into();
    PathBuf, Box<str> => |dice| String::draw(dice).into();
    Ipv4Addr => |dice| dice.pick(&[Self::UNSPECIFIED, Self::LOCALHOST, Self::BROADCAST]);
    NonZeroU16 => |dice| dice.pick(&[Self::MIN, Self::MAX]);
    Metres, Label => |dice| Self(Drawn::draw(dice));
    Loose, Exact => |dice| if bool::draw(dice) { Self::Red } else { Self::Say(String::draw(dice)) };
}

impl<T: Drawn> Drawn for Option<T> {
    fn draw(dice: &mut Dice) -> Self {
        (dice.below(3) > 0).then(|| T::draw(dice))
    }
}

impl<T: Drawn> Drawn for Vec<T> {
    fn draw(dice: &mut Dice) -> Self {
        (0..dice.below(3)).map(|_| T::draw(dice)).collect()
    }
}

impl<T: Drawn> Drawn for Box<T> {
    fn draw(dice: &mut Dice) -> Self {
        Self::new(T::draw(dice))
    }
}

/// Compares by `Debug`, for which NaN is itself and the two zeros differ.
fn keeps_the_law<T: Drawn + Debug + Display + FromStr<Err = ParseError>>() {
    let mut dice = Dice { state: 1, depth: 0 };
    for _ in 0..300 {
        let value = T::draw(&mut dice);
        let (text, name) = (value.to_string(), std::any::type_name::<T>());
        let read = text.parse::<T>().map_err(|error| error.to_string());
        assert_eq!(format!("{read:?}"), format!("Ok({value:?})"), "`{text}` of {name}");
    }
}

#[test]
fn random_enums_with_specs_and_recursion_keep_the_law() {
    check_all();
}

#[test]
fn zeros_pad_only_numbers() {
    #[derive(Debug, PartialEq, Text)]
    enum Padded {
        #[text("s {0:05}")]
        Text(String),
        #[text("b {0:06}")]
        Flag(bool),
        #[text("f {0:08}")]
        Float(Metres),
        #[text("ip {0:020}")]
        Address(Ipv4Addr),
        #[text("in {0:05}")]
        Nested(Loose),
    }

    prints(Padded::Text("ab".into()), "s ab");
    prints(Padded::Text("ab   ".into()), r#"s "ab   ""#);
    prints(Padded::Flag(true), "b true");
    prints(Padded::Float(Metres(-1.5)), "f -00001.5");
    prints(Padded::Float(Metres(f64::NEG_INFINITY)), "f -0000inf");
    prints(Padded::Address(Ipv4Addr::LOCALHOST), "ip 127.0.0.1");
    prints(Padded::Nested(Loose::Red), r#"in "Red  ""#);
    reads(Padded::Flag(true), &[r#"b "true  ""#]);
}

#[test]
fn an_integer_reads_its_exponent_exactly() {
    #[derive(Debug, PartialEq, Text)]
    enum Large {
        #[text("n {0:e}")]
        Number(u128),
    }

    prints(Large::Number(1200), "n 1.2e3");
    prints(Large::Number(u128::MAX), "n 3.40282366920938463463374607431768211455e38");
    reads(Large::Number(1200), &["n 1200", "n 12E2", "n 1.2000e3"]);
    for text in ["n 1.25e1", "n 4e38", "n 1e200", "n e3", "n -1e3"] {
        assert!(refusal::<Large>(text).contains("invalid"), "{text}");
    }
}
