use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(event = my::Event)]
#[events(Start: u8, Stop)]
enum Motor {
    #[on(Start(_) => stay, Stop => Idle)]
    Idle,
}

fn main() {}
