use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(Start -> Running)]
    Queued,
    #[on(Pause => Paused Finish => Done)]
    Running,
    #[on(Start, Finish => Running)]
    Paused,
    #[on(Start => Running if true, Pause => )]
    Done,
    #[on(Start => move { Running })]
    Failed,
    #[on()]
    Lost,
}

fn main() {
    Job::Queued.start();
}
