use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(error = std::io::Error)]
enum Lamp {
    #[on(Press => On)]
    On,
}

fn main() {}
