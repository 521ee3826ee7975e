use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(Step => Done)]
    Running,
    #[state(terminal)]
    #[on(Step => Running)]
    Done,
}

fn main() {}
