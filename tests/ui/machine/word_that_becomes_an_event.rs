use enumaton::StateMachine;

#[derive(StateMachine)]
enum OwnState {
    #[on(Next => Green, Fault => stay)]
    Red,
    #[on(Green => Red, Fault => Red)]
    Green,
}

#[derive(StateMachine)]
enum Backwards {
    #[on(Next => Green, Fault => stay)]
    Red,
    #[on(Red => Next, Fault => Red)]
    Green,
}

#[derive(StateMachine)]
enum CatchAll {
    #[on(Next => Green, Fault | Reset => stay)]
    Red,
    #[on(Next => Red, Default => stay)]
    Green,
}

#[derive(StateMachine)]
enum Synonym {
    #[on(Next => Green)]
    Red,
    #[on(Advance => Yellow)]
    Green,
    #[on(Next => Red)]
    Yellow,
}

#[derive(StateMachine)]
#[group(Lit = Green | Yellow, on(Falt => Red))]
enum InAGroup {
    #[on(Next => Green, Fault => stay)]
    Red,
    #[on(Next => Yellow)]
    Green,
    #[on(Next => Red)]
    Yellow,
    #[state(external)]
    #[on(Next => Red, Fault => stay)]
    Dark,
}

fn main() {}
