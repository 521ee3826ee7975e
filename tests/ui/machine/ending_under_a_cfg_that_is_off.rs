use enumaton::StateMachine;

#[derive(StateMachine)]
enum Door {
    #[on(Push => { #[cfg(any())] Open }, Pull => #[cfg(any())] Open)]
    Shut,
    #[state(terminal)]
    Open,
}

fn main() {}
