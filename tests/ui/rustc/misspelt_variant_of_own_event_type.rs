use enumaton::StateMachine;

enum Key {
    Enter,
    Escape,
}

#[derive(StateMachine)]
#[machine(event = Key)]
#[on(Escap => Normal)]
enum Mode {
    #[on(Enter => Insert)]
    Normal,
    #[on(Enter => stay)]
    Insert,
}

fn main() {}
