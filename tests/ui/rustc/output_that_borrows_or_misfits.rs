use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(output = &[u8])]
enum Borrowing {
    #[state(terminal)]
    #[on(Peek => (stay, &bytes[..]))]
    Holding { bytes: Vec<u8> },
}

#[derive(StateMachine)]
#[machine(output = Vec<u8>)]
enum Owning {
    #[state(terminal)]
    #[on(Take => (stay, bytes))]
    Holding { bytes: Vec<u8> },
}

fn main() {}
