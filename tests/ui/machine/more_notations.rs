use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(Limits)]
enum Job {
    #[state(after(std::time::Duration::ZERO) => "Fail")]
    #[on(Start => Job.Running, Fail => panic("no"))]
    Queued,
    #[on(Start => { if true { Queued } stay }, Fail else => Queued)]
    Running,
    #[on(JobEvent.Start => Queued)]
    Paused,
}

fn main() {}
