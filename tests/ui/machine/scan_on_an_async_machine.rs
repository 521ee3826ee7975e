use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(async, scan)]
enum Lamp {
    #[on(Flip => On)]
    Off,
    #[on(Flip => Off)]
    On,
}

#[derive(StateMachine)]
#[machine(scan)]
enum Reader {
    #[on(Scan => Done)]
    Ready,
    #[state(terminal)]
    Done,
}

fn main() {
    Lamp::Off.scan(&[LampEvent::Flip]).unwrap();
}
