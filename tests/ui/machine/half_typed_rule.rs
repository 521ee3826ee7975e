use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(
        Fail =>
        Retry if true => Queued,
        _ => stay,
    )]
    Queued,
    #[on(
        Fai
        Retry => Queued,
    )]
    Running,
    #[on(Retry => Queued, Fail)]
    Paused,
    #[on(Fail if => Queued, Retry => Queued)]
    Stuck,
    #[on(Fail => , Retry => Queued)]
    Lost,
    #[on(Fail => Retry => Queued)]
    Late,
}

fn main() {
    Job::Queued.retry();
}
