use std::task::{Poll, ready};

use enumaton::{Runner, StateMachine};

#[derive(StateMachine)]
enum Lamp {
    #[on(Press => On)]
    On,
}

#[derive(StateMachine)]
#[machine(context = Vec<u8>)]
enum Popping {
    #[on(Go if ctx.pop().is_some() => Idle, _ => stay)]
    Idle,
}

#[derive(StateMachine)]
enum Waiting {
    #[on(Go => { ready!(Poll::Ready(())); Idle })]
    Idle,
}

fn main() {
    Runner::new(Lamp::On).step(5_u64, &mut ());
}
