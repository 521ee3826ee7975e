use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(typestate)]
enum File {
    #[on(Lock => Locked(_0))]
    Open(String),
    #[state(terminal)]
    Locked(String),
}

impl Drop for File {
    fn drop(&mut self) {}
}

fn main() {}
