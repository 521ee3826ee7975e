use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(event = PlayerEvent)]
enum Track {
    #[state(terminal)]
    #[on(Pause => stay, _ => reject)]
    Playing,
}

#[derive(StateMachine)]
#[machine(explain)]
enum Player {
    #[on(Stop => Off, Pause => reject)]
    On(#[nested] Track),
    #[state(terminal)]
    Off,
}

fn main() {}
