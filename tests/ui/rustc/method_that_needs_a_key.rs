use std::time::Duration;

use enumaton::{Runner, StateMachine, Text};

#[derive(StateMachine)]
enum Lamp {
    #[on(Press => On)]
    On,
}

#[derive(StateMachine)]
enum Job {
    #[state(to = Done)]
    Queued,
    #[state(terminal)]
    Done,
}

#[derive(Text)]
enum Command {
    Quit,
}

enum Input {
    ShutDown,
}

#[derive(StateMachine)]
#[machine(event = Input)]
enum Locker {
    #[on(ShutDown => Off)]
    Off,
}

fn main() {
    Locker::Off.shut_down();
    Lamp::On.allowed_events();
    Lamp::On.scan(&[]);
    Lamp::On.transition_to(Lamp::On);
    Lamp::On.process_event(LampEvent::Press);
    Lamp::new();
    Job::Queued.next_states();
    JobKind::Queued.can_transition_to(JobKind::Done);
    Command::help();
    let mut runner = Runner::<_, LampEvent, Duration>::new(Lamp::On);
    runner.handle(LampEvent::Press);
    runner.run();
    runner.state();
    runner.machine_mut();
}
