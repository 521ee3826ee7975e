use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Toggle, Dim, Toggle)]
enum Lamp {
    #[on(Toggle => On, _ => reject)]
    Off,
    #[on(Toggle => Off, _ => reject)]
    On,
}

fn main() {}
