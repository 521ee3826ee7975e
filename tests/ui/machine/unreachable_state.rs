use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(Step => Done)]
    Queued,
    #[on(Step => Done)]
    Retrying,
    #[on(Step => Retrying)]
    Failed,
    #[state(terminal)]
    Done,
}

fn main() {}
