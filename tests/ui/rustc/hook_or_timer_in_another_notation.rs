use enumaton::StateMachine;

use std::time::Duration;

#[derive(StateMachine)]
enum Job {
    #[state(enter = "start()", after(Duration::ZERO) => timeout)]
    #[on(Timeout => Running)]
    Queued,
    #[state(exit = { println!("over"); stay }, after(Duration::ZERO) => Event::Timeout)]
    #[on(Timeout => Queued)]
    Running,
}

fn main() {}
