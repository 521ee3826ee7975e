use std::task::{Context, Poll, ready};
use std::time::Duration;

use enumaton::{Runner, StateMachine};

#[derive(StateMachine)]
enum Lamp {
    #[on(Press => On)]
    On,
}

#[derive(StateMachine)]
#[events(Wake(&mut Context<'_>))]
enum Task {
    #[on(Wake(_) => Idle)]
    Idle,
}

#[derive(StateMachine)]
#[machine(context = Vec<u8>)]
enum Popping {
    #[on(Go if ctx.pop().is_some() => Idle, _ => stay)]
    Idle,
}

#[derive(StateMachine)]
enum Waiting {
    #[on(Go => { ready!(Poll::Ready(())); Idle })]
    Idle,
}

fn wake(task: &mut Task, context: &mut Context<'_>) {
    task.wake(context);
}

fn main() {
    Runner::new(Lamp::On).step(5_u64, &mut ());
    Runner::<_, LampEvent, Duration>::new(Lamp::On).handle(LampEvent::Press);
    Lamp::On.allowed_events();
}
