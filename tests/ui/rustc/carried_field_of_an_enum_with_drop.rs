use enumaton::StateMachine;

struct Socket;

#[derive(StateMachine)]
enum Link {
    #[on(Toggle => Muted(_0))]
    Open(Socket),
    #[on(Toggle => Closed)]
    Muted(Socket),
    #[state(terminal)]
    Closed,
}

impl Drop for Link {
    fn drop(&mut self) {}
}

fn main() {}
