use enumaton::StateMachine;

#[derive(StateMachine)]
enum Light {
    #[on(Next => Green, Fault => stay)]
    Red,
    #[on(Event::Next => Red, Fault => Red)]
    Green,
}

fn main() {}
