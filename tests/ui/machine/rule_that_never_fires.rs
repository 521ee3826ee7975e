use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Key(char), Reset)]
#[on(Reset => Idle)]
enum Pad {
    #[on(Key('0'..='9') => Typing, Key('7') => Lucky, _ => reject)]
    Idle,
    #[on(Key(_) => stay, Reset => Idle, _ => Idle)]
    Typing,
    #[on(Key(_) | Reset => Idle, _ => reject)]
    Lucky,
}

fn main() {}
