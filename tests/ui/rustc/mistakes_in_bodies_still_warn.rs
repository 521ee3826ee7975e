#![deny(unused)]

use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Add(u8), Log)]
pub enum Counter {
    #[on(Add(amount) => Total(1), Log => { let line = 1; std::fs::remove_file("log"); stay })]
    Total(u8),
}

fn main() {}
