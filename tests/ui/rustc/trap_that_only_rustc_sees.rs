#![allow(dead_code)]

use enumaton::StateMachine;

enum Reply {
    Yes,
    No,
}

#[derive(StateMachine)]
#[machine(event = Reply)]
#[verify(Done always reachable)]
#[on(_ => Done)]
enum Quiz {
    #[on(Yes => Second, No => stay)]
    First,
    #[on(Yes | No => First)]
    Second,
    #[state(terminal)]
    Done,
}

fn main() {}
