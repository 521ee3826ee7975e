use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(
        Parse => { "1".parse::<u8>()?; Done }
        Fail => return Err(()),
        Report => (Done, 1),
    )]
    Running,
    #[state(terminal)]
    Done,
}

fn main() {}
