#![deny(deprecated)]

use enumaton::{StateMachine, Text};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize, Text)]
#[text(names = serde)]
enum Request {
    Login {
        #[serde(skip)]
        password: String,
        #[serde(default, skip_deserializing)]
        is_admin: bool,
        #[serde(skip)]
        #[text(skip)]
        hidden: String,
        #[serde(skip)]
        #[allow(deprecated)]
        shown_on_purpose: u8,
        #[serde(skip_serializing_if = "Option::is_none")]
        note: Option<String>,
    },
    #[serde(skip_deserializing)]
    Shutdown,
    #[serde(skip)]
    #[allow(deprecated)]
    Checked,
}

#[derive(Serialize, Deserialize, Text)]
#[text(names = serde, omit(from_str))]
struct Account(#[serde(skip_serializing)] String, #[serde(skip_deserializing)] u8);

#[derive(Serialize, StateMachine)]
#[text(names = serde)]
enum Session {
    #[on(Close => Closed)]
    Open(#[serde(skip)] String),
    #[state(terminal)]
    Closed,
}

#[derive(Serialize, Deserialize, Text)]
struct Plain(#[serde(skip)] String, #[serde(skip_deserializing)] u8);

#[derive(Serialize, StateMachine)]
enum Vault {
    #[on(Close => Closed)]
    Open(#[serde(skip)] Option<String>),
    #[state(terminal)]
    Closed,
}

#[derive(Serialize, StateMachine)]
enum WithoutText {
    #[on(Close => Closed)]
    Open(#[serde(skip)] Option<std::fs::File>),
    #[state(terminal)]
    Closed,
}

fn main() {}
