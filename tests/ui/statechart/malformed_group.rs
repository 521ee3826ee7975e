use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(On | Dim, on(Cut => Off))]
#[group(Dark = Off, entry = println!())]
enum Lamp {
    #[on(Press => On, Cut => reject)]
    Off,
    #[on(Press => Dim)]
    On,
    #[on(Press => On)]
    Dim,
}

fn main() {}
