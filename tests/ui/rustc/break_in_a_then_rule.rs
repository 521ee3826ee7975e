use enumaton::StateMachine;

#[derive(StateMachine)]
enum Countdown {
    #[state(then => { if *_0 == 0 { break; } Over })]
    Counting(u8),
    #[state(terminal)]
    Over,
}

fn main() {}
