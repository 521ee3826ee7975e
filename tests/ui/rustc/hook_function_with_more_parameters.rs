use enumaton::StateMachine;

fn count(_: &LampEvent, seen: &mut u32) {
    *seen += 1;
}

#[derive(StateMachine)]
#[machine(context = u32, on_event = count)]
enum Lamp {
    #[on(Press => On)]
    Off,
    #[on(Press => Off)]
    On,
}

fn main() {}
