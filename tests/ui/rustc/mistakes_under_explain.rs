use enumaton::StateMachine;

enum Input {
    Open,
    Data(u8),
}

const CODE: u16 = 403;

#[derive(StateMachine)]
#[machine(explain, event = Input)]
enum Port {
    #[state(terminal)]
    #[on(Open if *_0 => stay, Dato(_) => stay, _ => reject(CODE))]
    Down(u8),
}

fn main() {}
