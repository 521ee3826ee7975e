use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Start, Stop)]
enum Motor {
    #[on(Strat => Running, Stop => reject)]
    Idle,
    #[on(Halt => Idle, Start => reject)]
    Running,
}

fn main() {}
