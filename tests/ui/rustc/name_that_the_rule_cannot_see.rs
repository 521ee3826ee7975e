use enumaton::StateMachine;

#[derive(StateMachine)]
#[on(Reset => Counting { total: *total })]
enum Counter {
    #[on(Add if ctx.is_open => stay, Add => reject)]
    Counting { total: u8 },
}

#[derive(StateMachine)]
#[machine(on_event = |event| println!("{event} in {}", state))]
enum Lamp {
    #[on(Press => On)]
    Off,
    #[on(Press => Off)]
    On,
}

fn main() {}
