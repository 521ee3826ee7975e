use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(typestate)]
#[events(Show(T), Hide)]
#[on(_ => reject)]
enum Frame<T: std::fmt::Display> {
    #[on(Hide => stay, Show(_) => Full(None))]
    Bare,
    #[on(Hide => Bare)]
    Full(Option<T>),
}

impl<T: std::fmt::Display> Drop for FrameEvent<T> {
    fn drop(&mut self) {}
}

fn main() {}
