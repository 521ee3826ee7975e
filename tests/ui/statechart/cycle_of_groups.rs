use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(Inner = On | Outer)]
#[group(Outer = Inner | Off)]
#[group(Own = Own)]
enum Lamp {
    #[on(Press => On)]
    Off,
    #[on(Press => Off)]
    On,
}

fn main() {}
