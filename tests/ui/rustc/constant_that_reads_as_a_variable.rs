#![allow(non_upper_case_globals, dead_code)]

use Digit::*;
use enumaton::StateMachine;

enum Digit {
    _0,
    _1,
}

const enter: u16 = 36;

#[derive(StateMachine)]
#[events(Press(Digit))]
enum Keypad {
    #[on(Press(_0) => Open, _ => reject)]
    Shut,
    #[state(terminal)]
    Open,
}

#[derive(StateMachine)]
#[machine(event = u16)]
#[verify(Shipped only after Paid)]
#[on(_ => Shipped)]
enum Order {
    #[on(enter => Paid)]
    Pending,
    Paid,
    #[state(terminal)]
    Shipped,
}

fn main() {}
