use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Set(bool))]
enum Switch {
    #[on(Set(true) => stay, Set(false) => Any, Set(_) => reject)]
    Any,
}

fn main() {}
