use enumaton::StateMachine;

#[derive(StateMachine)]
enum Lamp {
    #[on(Press => On)]
    On,
}

impl Lamp {
    fn is_on(&self) -> bool {
        true
    }
}

fn main() {}
