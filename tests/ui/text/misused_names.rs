use enumaton::{StateMachine, Text};
use serde::Serialize;

#[derive(Text)]
#[text(names = "serde", prefix = 1)]
enum Malformed {
    Only,
}

#[derive(Text)]
#[text(names = serde, rename_all = "lowercase")]
enum Both {
    Only,
}

#[derive(Serialize, Text)]
#[text(names = serde)]
enum Keys {
    Node {
        #[serde(rename = "@type")]
        kind: u8,
        id: u8,
        #[serde(alias = "id")]
        name: u8,
    },
}

#[derive(StateMachine)]
#[text(help)]
enum Kiosk {
    #[on(Help => Called)]
    Idle,
    #[state(terminal)]
    Called,
}

fn main() {}
