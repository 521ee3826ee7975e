use enumaton::{StateMachine, Text};

#[derive(StateMachine, Text)]
enum Lamp {
    #[on(Toggle => On)]
    On,
}

fn main() {}
