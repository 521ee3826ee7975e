use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Open { path: String, mode: u8 }, Write(u8), Close)]
enum File {
    #[on(Open { pth, .. } => Opened, Write => reject, Close(_) => reject)]
    Closed,
    #[on(Open { path } => reject, Write(a, b) => stay, Close => Closed)]
    Opened,
}

#[derive(StateMachine)]
enum Counter {
    #[on(Add(n) => Total(n))]
    Total(u8),
}

fn main() {}
