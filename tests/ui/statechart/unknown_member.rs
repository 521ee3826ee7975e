use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(Lit = On | Dimm, on(Cut => Off))]
enum Lamp {
    #[on(Press => On, Cut => reject)]
    Off,
    #[on(Press => Dim)]
    On,
    #[on(Press => On)]
    Dim,
}

fn main() {}
