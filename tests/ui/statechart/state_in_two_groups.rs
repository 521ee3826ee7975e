use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(Lit = On | Dim)]
#[group(Saving = Dim | Off | Off)]
#[group(On = Off)]
enum Lamp {
    #[on(Press => On)]
    Off,
    #[on(Press => Dim)]
    On,
    #[on(Press => Off)]
    Dim,
}

fn main() {}
