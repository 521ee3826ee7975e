use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Go, Data(u8))]
enum Refusing {
    #[on(Go => Busy.then(Data(1)), event => Busy.then(event))]
    Idle,
    #[on(Data(0) => reject, _ => Idle)]
    Busy,
}

#[derive(StateMachine)]
enum Endless {
    #[on(Go => Busy.then(Go))]
    Idle,
    #[on(Go => Idle.then(Go))]
    Busy,
}

#[derive(StateMachine)]
#[machine(output = u8)]
enum Misplaced {
    #[on(A => (Busy, 1).then(B), B => Busy.then(A).then(B), C => Busy.then(|| ()), D => Busy.then(Z))]
    Idle,
    #[state(then => Idle.then(A))]
    Busy,
}

#[derive(StateMachine)]
#[verify(Done always reachable)]
enum NeverResting {
    #[on(Go => Busy.then(Back), _ => stay)]
    Idle,
    #[on(Back => Idle, Go => Done)]
    Busy,
    #[state(terminal)]
    Done,
}

#[derive(StateMachine)]
#[events(A(bool), B(bool), C(bool))]
enum Returning {
    #[on(
        A(early) => { if early { return; } Done }
        B(early) => { if early { return reject; } Done }
        C(early) => { if early { Done } stay }
    )]
    Idle,
    #[state(terminal)]
    Done,
}

fn main() {}
