use enumaton::StateMachine;

#[derive(StateMachine)]
enum Rally {
    #[on(Serve => Ping)]
    Ready,
    #[state(then => Pong)]
    Ping,
    #[state(then => Ping)]
    Pong,
}

fn main() {}
