use std::cmp::Ordering::Less;
use std::fmt::Write;
use std::mem::take;
use std::time::Duration;
use std::u8::MAX;
use std::{format as text, iter};

use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(context = String)]
#[events(Compare(std::cmp::Ordering), Tick)]
#[on(_ => reject)]
enum Log {
    #[state(every(Duration::MAX) => Tick, exit = write!(ctx, "{line}").unwrap())]
    #[on(Compare(Less) if line.len() < MAX.into() => Ful(take(line)), Tick => { *line = text!("a"); stay })]
    Open { line: String },
    #[on(Tick => Open { line: iter::once(self.variant_name()).collect() })]
    Full(String),
}

fn main() {}
