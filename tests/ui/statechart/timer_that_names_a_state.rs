use enumaton::StateMachine;

#[derive(StateMachine)]
enum Lamp {
    #[on(Press => On)]
    Off,
    #[state(after(std::time::Duration::from_secs(60)) => Off)]
    #[on(Press => Off)]
    On,
}

fn main() {}
