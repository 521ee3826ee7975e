use enumaton::StateMachine;

type DoorError = Box<dyn std::error::Error>;

#[derive(StateMachine)]
#[machine(typestate, error = DoorError)]
#[on(Push => Error)]
enum Door {
    #[on(Slowly => if true { OpenSlowly } else { Kind })]
    Open,
    #[on(Slowly => Open)]
    OpenSlowly,
    #[on(Slowly => Open)]
    Kind,
    #[state(terminal)]
    Error,
}

fn main() {
    let _ = DoorOpen.slowly();
}
