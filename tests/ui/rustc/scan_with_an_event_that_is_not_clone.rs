use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(scan)]
#[events(Write(String))]
enum Log {
    #[state(terminal)]
    #[on(Write(_) => stay)]
    Open,
}

#[derive(StateMachine)]
#[machine(scan, event = u8, output = u16)]
enum Digits {
    #[state(terminal)]
    #[on(digit @ b'1'..=b'9' => (stay, digit))]
    Reading,
}

fn main() {}
