use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(event = BoardEvent)]
enum Key {
    #[on(_ => Up)]
    Up,
}

#[derive(StateMachine)]
#[events(Press(u8))]
enum Board {
    #[on(_ => Both(Key::Up, Key::Up))]
    Both(#[nested] Key, #[nested] Key),
}

fn main() {}
