use enumaton::StateMachine;

struct Board<P>(P);

#[derive(StateMachine)]
#[machine(context = Board<P>)]
enum Lamp {
    #[on(Press => On)]
    On,
}

fn main() {}
