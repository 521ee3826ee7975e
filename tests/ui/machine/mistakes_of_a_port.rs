use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(context = impl std::io::Write)]
enum Anonymous {
    #[on(Press => On)]
    On,
}

#[derive(StateMachine)]
enum StartsLast {
    #[state(terminal)]
    Done,
    #[on(Go => Done)]
    Start,
}

#[derive(StateMachine)]
#[machine(error = ())]
enum MovesAndFails {
    #[on(Go => (Open, Err(())))]
    Open,
}

#[derive(StateMachine)]
#[machine(output = &str)]
enum TwoOutputs {
    #[on(Go => (Open, "ack", "fin"))]
    Open,
}

fn main() {}
