use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(Finish => Done)]
    Running,
    #[initial]
    #[on(Finish => Running)]
    Queued,
    #[state(terminal)]
    Done,
}

#[derive(StateMachine)]
enum Task {
    #[on(Finish => Done)]
    Running,
    #[terminal]
    Done,
}

fn main() {}
