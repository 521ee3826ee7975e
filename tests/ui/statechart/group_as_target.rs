use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(Lit = On)]
enum Lamp {
    #[on(Press => Lit)]
    Off,
    #[on(Press => Off)]
    On,
}

fn main() {}
