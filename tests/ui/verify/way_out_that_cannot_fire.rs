use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Answer(bool))]
#[verify(Done always reachable)]
#[on(_ => Done)]
enum Covered {
    #[on(Answer(true) => Second, Answer(false) => stay)]
    First,
    #[on(Answer(true) => First, Answer(false) => stay)]
    Second,
    #[state(terminal)]
    Done,
}

#[derive(StateMachine)]
#[events(Pick(u8))]
#[verify(Done always reachable)]
enum Conditional {
    #[on(Pick(n) => match n { #[cfg(any())] 0 => Done, _ => stay })]
    First,
    #[state(terminal)]
    Done,
}

fn main() {}
