use enumaton::StateMachine;

enum Key {
    Enter,
    Escape,
    Letter(char),
}

#[derive(StateMachine)]
#[machine(event = Key)]
#[on(Escape => Normal)]
enum Mode {
    #[on(Enter => Insert, Letter(_) => reject)]
    Normal,
    #[on(Enter => stay)]
    Insert,
}

fn main() {}
