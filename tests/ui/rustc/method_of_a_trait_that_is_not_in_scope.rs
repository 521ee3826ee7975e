#[derive(enumaton::StateMachine)]
enum Lamp {
    #[on(Flip => On)]
    Off,
    #[on(Flip => Off)]
    On,
}

fn main() {
    Lamp::Off.kind();
    Lamp::Off.step();
}
