use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(Lit = On | Dim, on(Cut => Off))]
enum Lamp {
    #[on(Press => On)]
    Off,
    #[on(Press => Dim)]
    On,
    #[on(Press => On)]
    Dim,
}

fn main() {}
