use enumaton::StateMachine;

#[derive(StateMachine)]
enum Light {
    #[on(Next => Green)]
    Red,
    Green,
    #[on(Next => Red)]
    Yellow,
}

#[derive(StateMachine)]
#[machine(event = char)]
enum Lexer {
    #[on(_ => End)]
    Start,
    End,
}

fn main() {}
