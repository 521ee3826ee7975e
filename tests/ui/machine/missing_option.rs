use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(
        Parse => { "1".parse::<u8>()?; Done }
        Again => { "2".parse::<u8>()?; Done }
        Report => (Done, 1),
        Repeat => (Done, 2),
    )]
    Running,
    #[state(terminal)]
    Done,
}

#[derive(StateMachine)]
enum Task {
    #[on(Fail => return Err(()), Retry => Running)]
    Running,
}

fn main() {}
