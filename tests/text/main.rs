//! `Display` and `FromStr`.

mod alphabets;
mod booleans;
mod compatibility;
mod conversions;
mod durations;
mod errors;
mod format;
mod generated_items;
mod help;
mod integrations;
mod law;
mod nesting;
mod orders;
mod plain;
mod pointers;
mod reading;
mod released;
mod renaming;
mod respelling;
mod samples;
mod separators;
mod serde_names;
mod several_words;
mod specs;
mod structs;
mod templates;

use std::fmt::{Debug, Display};
use std::str::FromStr;

use enumaton::ParseError;

trait Sample: Debug + PartialEq + Display + FromStr<Err = ParseError> {}

impl<T: Debug + PartialEq + Display + FromStr<Err = ParseError>> Sample for T {}

#[track_caller]
fn prints<T: Sample>(value: T, text: &str) {
    assert_eq!(value.to_string(), text);
    assert_eq!(text.parse(), Ok(value));
}

#[track_caller]
fn reads<T: Sample>(value: T, texts: &[&str]) {
    for text in texts {
        assert_eq!(text.parse::<T>().as_ref(), Ok(&value), "{text:?}");
    }
}

#[track_caller]
fn refusal<T: Sample>(text: &str) -> String {
    text.parse::<T>().expect_err(text).to_string()
}
