use enumaton::StateMachine;

const WAIT: std::time::Duration = std::time::Duration::from_secs(1);

#[derive(StateMachine)]
enum Guarded {
    #[on(after(WAIT) if true => Off)]
    On,
    #[state(terminal)]
    Off,
}

#[derive(StateMachine)]
enum Refusing {
    #[on(after(WAIT) => reject, every(WAIT) => if true { Off } else { defer })]
    On,
    #[state(terminal)]
    Off,
}

#[derive(StateMachine)]
enum Shared {
    #[on(after(WAIT) | Press => Off)]
    On,
    #[state(terminal)]
    Off,
}

#[derive(StateMachine)]
enum SharedAfterAnEvent {
    #[on(Press | after(WAIT) => Off)]
    On,
    #[state(terminal)]
    Off,
}

#[derive(StateMachine)]
enum WithoutADuration {
    #[on(after(5s) => Dim)]
    On,
    #[on(after(5 seconds) => Off)]
    Dim,
    #[state(terminal)]
    Off,
}

#[derive(StateMachine)]
enum WithoutAnArrow {
    #[on(after(WAIT) -> Off)]
    On,
    #[state(terminal)]
    Off,
}

#[derive(StateMachine)]
#[machine(after(WAIT) => Off)]
enum InTheWrongAttribute {
    #[on(Press => Off)]
    On,
    #[state(terminal)]
    Off,
}

#[derive(StateMachine)]
#[group(Lit = On, after(WAIT) => Off)]
#[group(Dark = Off, on(every(WAIT) => stay))]
enum InAGroup {
    #[state(every(WAIT) => stay)]
    #[on(Press => stay)]
    On,
    #[state(terminal)]
    Off,
}

#[derive(StateMachine)]
enum ForgettingAnEvent {
    #[on(Press => On)]
    Off,
    #[on(after(WAIT) => Off)]
    On,
}

#[derive(StateMachine)]
#[verify(Off only after Dim)]
enum AgainstAProof {
    #[on(Press => Dim, after(WAIT) => Off)]
    On,
    #[on(Press => Off)]
    Dim,
    #[state(terminal)]
    #[on(every(WAIT) => stay)]
    Off,
}

#[derive(StateMachine)]
enum LeavingTheEnd {
    #[on(Press => Off)]
    On,
    #[state(terminal)]
    #[on(after(WAIT) => On)]
    Off,
}

fn main() {}
