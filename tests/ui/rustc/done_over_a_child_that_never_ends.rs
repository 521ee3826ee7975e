use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Tick)]
#[verify(Finished always reachable)]
enum Washer {
    #[state(done = Finished)]
    #[on(_ => reject)]
    Running(#[nested] Cycle),
    #[state(terminal)]
    Finished,
}

#[derive(StateMachine)]
#[machine(event = WasherEvent)]
enum Cycle {
    #[on(Tick => Rinse)]
    Wash,
    #[on(Tick => Wash)]
    Rinse,
}

fn main() {}
