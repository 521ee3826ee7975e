use enumaton::StateMachine;

enum LightEvent {
    Next,
}

#[derive(StateMachine)]
enum Light {
    #[on(Next => Red)]
    Red,
}

fn main() {}
