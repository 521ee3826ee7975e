use enumaton::StateMachine;

struct Socket;

#[derive(StateMachine)]
enum Link {
    #[on(Toggle => Muted(_0))]
    Open(Socket),
    #[state(terminal)]
    Muted(Socket),
}

fn main() {}
