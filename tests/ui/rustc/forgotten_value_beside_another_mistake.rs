use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Pick(Option<u8>))]
enum Choice {
    #[on(Pick(Some(_)) => Mad)]
    Open,
    #[state(terminal)]
    Made,
}

fn main() {}
