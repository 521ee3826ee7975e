use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(error = std::io::Error)]
enum Lamp {
    #[on(Press => On, Kick => reject)]
    On,
}

fn main() {}
