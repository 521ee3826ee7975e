use std::time::Duration;

use enumaton::{Runner, StateMachine};

#[derive(StateMachine)]
#[machine(context = u32)]
enum Counter {
    #[state(terminal)]
    #[on(Count => { *ctx += 1; stay })]
    Counting,
}

#[derive(StateMachine)]
#[machine(async)]
enum Slow {
    #[state(terminal)]
    #[on(Go => stay)]
    Going,
}

fn main() {
    Runner::new(Counter::Counting).step(Duration::ZERO, &mut ());
    Runner::new(Slow::Going).step(Duration::ZERO, &mut ());
}
