use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Send(u8), Open)]
enum Pipe {
    #[on(Send(byte) => if byte > 0 { defer } else { stay }, Open => Flowing)]
    Blocked,
    #[on(Send(_) => stay, Open => Defer)]
    Flowing,
}

fn main() {}
