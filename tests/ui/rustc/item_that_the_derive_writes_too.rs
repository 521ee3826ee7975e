use enumaton::StateMachine;

#[derive(StateMachine)]
enum Light {
    #[on(Next => Red)]
    Red,
}

impl std::fmt::Display for Light {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("red")
    }
}

#[derive(StateMachine, serde::Serialize)]
#[text(serde)]
enum Stored {
    #[on(Next => Red)]
    Red,
}

fn main() {}
