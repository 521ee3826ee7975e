use enumaton::StateMachine;

#[derive(StateMachine)]
enum Forgotten {
    #[state(to = Running)]
    Queued,
    Running,
}

#[derive(StateMachine)]
enum Misspelt {
    #[state(to = Runing)]
    Queued,
    #[state(to = Queued, Done, Running)]
    Running,
    #[state(terminal)]
    Done,
}

#[derive(StateMachine)]
enum WithFields {
    #[state(to = Failed { reason })]
    Queued,
    #[state(to = Queued | Queued)]
    Failed { reason: String },
}

#[derive(StateMachine)]
enum NeverReached {
    #[state(to = Done)]
    Queued,
    #[state(terminal, to = Queued)]
    Done,
    #[state(terminal)]
    Cancelled,
}

#[derive(StateMachine)]
enum WithARule {
    #[state(to = Running)]
    Queued,
    #[on(Fail => Queued)]
    Running,
}

#[derive(StateMachine)]
#[machine(typestate, output = u8)]
#[events(Start)]
enum WithWhatNeedsRules {
    #[state(to = Done)]
    Queued(#[nested] Forgotten),
    #[state(terminal)]
    Done,
}

fn main() {
    let _ = Forgotten::Queued.transition_to(Forgotten::Running);
    let _ = WithARuleKind::Queued.next_states();
}
