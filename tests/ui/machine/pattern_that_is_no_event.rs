use enumaton::StateMachine;

#[derive(StateMachine)]
enum Path {
    #[on(Next => Green, Event::Fault => stay)]
    Red,
    #[on(Self::Next => Red, Event::Fault => Red)]
    Green,
}

#[derive(StateMachine)]
#[on((Red, Next) => Green, (Green, Next) => Red)]
enum Pair {
    Red,
    Green,
}

#[derive(StateMachine)]
enum Quoted {
    #[on(Next => Green, .. => stay)]
    Red,
    #[on("next" => Red)]
    Green,
}

#[derive(StateMachine)]
enum Nameless {
    #[on(_ => Only)]
    Only,
}

fn main() {
    Pair::Red.next();
}
