use enumaton::StateMachine;

#[derive(StateMachine)]
enum Light {
    #[on(Next => Green)]
    Red,
    #[on(Nxet => Yellow)]
    Green,
    #[on(Next => Red)]
    Yellow,
}

fn main() {}
