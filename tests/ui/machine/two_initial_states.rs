use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[state(initial)]
    #[on(Step => Done)]
    Fresh,
    #[state(initial)]
    #[on(Step => Done)]
    Resumed,
    #[state(terminal)]
    Done,
}

fn main() {}
