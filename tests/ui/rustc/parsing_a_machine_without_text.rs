use enumaton::StateMachine;

struct Socket;

#[derive(StateMachine)]
enum Link {
    #[on(Close => Closed)]
    Open { host: String, socket: Socket },
    #[state(terminal)]
    Closed,
}

fn main() {
    let _ = Link::Closed.to_string();
    let _ = "closed".parse::<Link>();
}
