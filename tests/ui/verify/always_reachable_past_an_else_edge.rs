use enumaton::StateMachine;

#[derive(StateMachine)]
#[verify(Closed always reachable)]
#[on(_ => reject)]
enum Link {
    #[on(Open => Plain)]
    Closed,
    #[on(Upgrade => move { Closed } else Broken)]
    Plain,
    #[state(terminal)]
    Broken,
}

fn main() {}
