use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(async, explain, context = u8)]
#[events(Passed)]
enum Update {
    #[state(done = Installed)]
    #[on(_ => reject)]
    Testing(#[nested] Check),
    #[state(terminal)]
    Installed,
}

#[derive(StateMachine)]
#[machine(event = UpdateEvent)]
enum Check {
    #[on(Passed => Over)]
    Memory,
    #[state(terminal)]
    Over,
}

fn main() {}
