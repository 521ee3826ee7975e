use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(Over = Done | Failed, on(Retry => Running))]
enum Job {
    #[on(Finish | Finish => Done, other => { drop(other); Failed }, Retry => stay)]
    Running,
    #[state(terminal)]
    Done,
    #[state(terminal)]
    Failed,
}

fn main() {}
