#![deny(deprecated)]

use enumaton::StateMachine;

struct Limits;

#[derive(StateMachine)]
#[machine(context = &mut Limits)]
enum Job {
    #[on(Retry => Waiting)]
    Waiting,
}

fn main() {}
