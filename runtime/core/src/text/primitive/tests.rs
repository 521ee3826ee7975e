//! A type that is mistaken for a primitive still reads back as itself.

#![expect(non_camel_case_types, reason = "the names are what is tested")]
#![expect(dead_code, reason = "`absent_methods!` is a local macro here, so its methods are linted")]

use std::fmt::{self, Display, Formatter};
use std::format;
use std::str::FromStr;
use std::string::ToString;

use enumaton::Text;

use super::Primitive;
use crate::ParseError;

const WORDS: [&str; 6] = ["TRUE", "true", "1e999", "two words", "a;b", ""];

#[derive(Debug, PartialEq, Text)]
#[text(crate = crate)]
enum Generic<T> {
    Words(T, T),
    #[text("<{0};{1:12};{2:012}>")]
    Template(T, T, T),
}

/// Declares a type with a primitive's name and size, whose values are the `WORDS`.
macro_rules! namesakes {
    ($($test:ident: $name:ident, $size:literal;)*) => {$(
        #[test]
        fn $test() {
            #[derive(Debug, Clone, Copy, PartialEq)]
            struct $name([u8; $size]);

            impl Display for $name {
                fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                    f.pad(WORDS[usize::from(self.0[0])])
                }
            }

            impl FromStr for $name {
                type Err = fmt::Error;

                fn from_str(text: &str) -> Result<Self, fmt::Error> {
                    let index = WORDS.iter().position(|word| *word == text).ok_or(fmt::Error)?;
                    Ok(Self([index as u8; $size]))
                }
            }

            assert!(Primitive::guess::<$name>().is_some());
            for word in WORDS.map(|word| word.parse::<$name>().unwrap()) {
                for value in [Generic::Words(word, word), Generic::Template(word, word, word)] {
                    assert_eq!(value.to_string().parse(), Ok(value));
                }
            }
        }
    )*};
}

namesakes! {
    a_namesake_of_an_integer_reads_back: i16, 2;
    a_namesake_of_a_float_reads_back: f32, 4;
    a_namesake_of_bool_reads_back: bool, 1;
}

#[test]
fn nesting_through_a_namesake_is_limited() {
    #[derive(Debug)]
    struct i8(#[expect(dead_code, reason = "only its size matters")] u8);

    impl FromStr for i8 {
        type Err = ParseError;

        fn from_str(text: &str) -> Result<Self, ParseError> {
            text.parse::<Chain>().map(|_| Self(0))
        }
    }

    #[derive(Debug, Text)]
    #[text(crate = crate, omit(display))]
    enum Chain {
        End,
        #[text("!{0}")]
        Link(#[expect(dead_code, reason = "only reading matters")] i8),
    }

    assert!(Primitive::guess::<i8>().is_some());
    let read = |depth| format!("{}End", "!".repeat(depth)).parse::<Chain>();
    assert!(read(64).is_ok() && read(66).is_err());
}
