use enumaton::{StateMachine, Text};

#[derive(StateMachine)]
#[machine(kind(Default))]
enum Lease {
    #[on(timeout(std::time::Duration::from_secs(1) / 2) => Renewing, Ack => stay)]
    Bound,
    #[on(Ack => Bound)]
    Renewing,
}

#[derive(StateMachine)]
#[machine(output = u8, kind(serde(rename_all = "snake_case")))]
enum Lexer {
    #[on(Byte => Ok(None), End => Some(1), Skip => Ok((Blank, 1)))]
    Blank,
}

#[derive(StateMachine)]
#[machine(kind(derive(serde::Serialize)))]
#[text(serde)]
enum Door {
    #[on(on_enter => stay, Close => Open)]
    Open,
}

#[derive(StateMachine, Text)]
enum Job {
    #[state(to = Done)]
    Queued,
    #[state(terminal)]
    Done,
}

#[derive(Text)]
struct Settings {
    #[text(default = "default_retries")]
    retries: u8,
    #[text(default = "80")]
    port: u16,
    #[text(default = "localhost")]
    host: String,
}

fn main() {
    fn store(_: impl serde::Serialize) {}
    store(LexerKind::Blank);
}
