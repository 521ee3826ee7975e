use std::collections::BTreeMap;

use enumaton::Text;

type Timeout = std::time::Duration;

#[derive(Text)]
#[text(omit(from_str))]
enum Command {
    Wait(Timeout),
    Poke([u8; 4]),
    Set(BTreeMap<u8, u8>),
}

#[derive(Text)]
enum Generic<T> {
    Poke([T; 4]),
    Set(BTreeMap<T, T>),
}

fn main() {
    println!("{}", Generic::Poke([0_u8; 4]));
}
