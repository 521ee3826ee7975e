use enumaton::StateMachine;

#[derive(StateMachine)]
enum Door {
    #[on(Knock if *knocks > 2 => Open)]
    Shut { knocks: u8 },
    #[state(terminal)]
    Open,
}

fn main() {}
