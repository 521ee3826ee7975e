//! A `bool` reads in any case.

use enumaton::Text;

use crate::{prints, reads, refusal};

type Switch = bool;

#[derive(Debug, PartialEq, Text)]
enum Setting<T> {
    Plain(bool, Switch),
    Keyed {
        maybe: Option<bool>,
        list: Vec<bool>,
    },
    #[text("<{0:>6}>")]
    Template(bool),
    Generic(T),
    Exact(#[text(with = exact)] bool),
}

#[derive(Debug, PartialEq, Text)]
#[text(strict)]
enum Strict {
    Plain(bool),
    Folded(#[text(with = folded)] bool),
}

mod exact {
    use std::fmt::Display;

    pub fn fmt(value: &bool, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        value.fmt(f)
    }

    pub fn parse(text: &str) -> Result<bool, std::str::ParseBoolError> {
        text.parse()
    }
}

mod folded {
    pub use super::exact::fmt;

    pub fn parse(text: &str) -> Result<bool, std::str::ParseBoolError> {
        text.to_lowercase().parse()
    }
}

#[test]
fn any_case_reads_wherever_a_bool_stands() {
    prints(Setting::<bool>::Plain(true, false), "Plain true false");
    reads(Setting::<bool>::Plain(true, false), &["plain TRUE False", r#"plain "tRuE" 'FALSE'"#]);
    let keyed = Setting::<bool>::Keyed { maybe: Some(false), list: vec![true, false] };
    reads(keyed, &["keyed maybe=FALSE list=True list=False"]);
    reads(Setting::<bool>::Template(true), &["<  TRUE>"]);
    reads(Setting::Generic(true), &["generic True"]);
    reads(Setting::Generic("True".to_owned()), &["generic True"]);
}

#[test]
fn a_message_quotes_what_was_typed() {
    assert!(refusal::<Setting<bool>>("generic YES").starts_with("invalid value `YES`"));
    assert_eq!(
        refusal::<Setting<bool>>("generic TRUE x"),
        refusal::<Setting<bool>>("generic true x")
    );
}

#[test]
fn strict_takes_only_lower_case() {
    prints(Strict::Plain(true), "Plain true");
    assert!(refusal::<Strict>("Plain TRUE").starts_with("invalid value `TRUE`"));
}

#[test]
fn a_with_module_sees_the_text_as_typed() {
    assert!(refusal::<Setting<bool>>("exact TRUE").starts_with("invalid value `TRUE`"));
    reads(Strict::Folded(true), &["Folded TRUE"]);
}
