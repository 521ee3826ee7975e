use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Open { path: String }, Write(u8), Close)]
enum File {
    #[on(Open { .. } => Opened, _ => reject)]
    Closed,
    #[on(Close => Closed)]
    Opened,
}

fn main() {}
