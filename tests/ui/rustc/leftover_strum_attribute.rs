use enumaton::StateMachine;

#[derive(StateMachine)]
#[strum(serialize_all = "kebab-case")]
enum Light {
    #[on(Next => Red)]
    Red,
}

fn main() {}
