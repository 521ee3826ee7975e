#![deny(deprecated)]

use enumaton::StateMachine;

#[derive(StateMachine)]
#[on(_ => stay)]
enum Light {
    #[on(Next => Green)]
    Red,
    #[on(Nxet => Yellow, Fault => Red)]
    Green,
    #[on(Next => Red)]
    Yellow,
}

#[derive(StateMachine)]
#[group(Busy = Queued | Running, on(Cancell => Idle))]
#[on(_ => reject)]
enum Job {
    #[on(Start => Queued, Cancel => stay)]
    Idle,
    #[on(Start => Running)]
    Queued,
    #[on(Pause => Paused)]
    Running,
    #[on(Cancel => Idle)]
    Paused,
}

fn main() {}
