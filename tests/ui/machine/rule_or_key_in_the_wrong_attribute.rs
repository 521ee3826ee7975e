use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(Open = Queued, Running)]
#[group(Shut = Done, Retry => Queued)]
#[on(reject)]
enum Job {
    #[on("Start => Running")]
    Queued,
    #[state(Finish => Done, Fail => Queued)]
    Running,
    #[on(terminal)]
    Done,
}

fn main() {}
