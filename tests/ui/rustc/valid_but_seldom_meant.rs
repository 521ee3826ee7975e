#![deny(deprecated)]

use std::task::Context;
use std::time::Duration;

use enumaton::StateMachine;

const SECOND: Duration = Duration::from_secs(1);

#[derive(StateMachine)]
#[machine(context = u8)]
#[on(Reply => Done, _ => reject)]
enum Request {
    #[state(after(SECOND) => Timeout)]
    #[on(Timeout => { *ctx += 1; stay }, Next => ByRule)]
    ByEvent,
    #[on(after(SECOND) => { *ctx += 1; stay }, Next => Restarts)]
    ByRule,
    #[on(after(SECOND) => Restarts, Next => GivesUp)]
    Restarts,
    #[on(after(SECOND) => stay, after(2 * SECOND) => Repeats)]
    GivesUp,
    #[on(every(SECOND) => stay, Next => Once)]
    Repeats,
    #[allow(deprecated)]
    #[on(after(SECOND) => stay)]
    Once,
    #[state(terminal)]
    Done,
}

#[derive(StateMachine)]
enum Engine {
    #[on(Start => { self.stop(); Running }, Stop => stay)]
    Idle,
    #[on(Start => { self.stop(); stay }, Stop => Idle)]
    Running,
}

#[derive(StateMachine)]
#[machine(context = u8)]
enum Upload {
    #[on(Chunk if *ctx < 9 => stay, always if *ctx > 9 => Done, _ => reject)]
    Sending,
    #[state(terminal)]
    Done,
}

#[derive(StateMachine)]
#[events(Wake(&mut Context<'_>), Fill(&mut [u8]))]
enum Task {
    #[on(_ => Idle)]
    Idle,
}

#[derive(StateMachine)]
#[allow(deprecated)]
#[events(Wake(&mut Context<'_>))]
enum Allowed {
    #[on(_ => Idle)]
    Idle,
}

#[derive(enumaton::Text)]
enum Fault {
    #[error("disk {0} is full")]
    Full(u8),
}

#[derive(StateMachine)]
#[machine(context = u8)]
enum Keypad {
    #[on(Key => { if *ctx > 2 { Blocked; } stay }, Lock => Blocked)]
    Ready,
    #[state(terminal)]
    Blocked,
}

#[derive(StateMachine)]
#[state_machine(context = u8)]
enum Lamp {
    #[on(Press => On)]
    On,
}

fn main() {}
