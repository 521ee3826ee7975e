use enumaton::StateMachine;

enum Event {
    Next,
    Fault,
}

#[derive(StateMachine)]
enum Qualified {
    #[on(Event::Next => Green, Event::Fault => stay)]
    Red,
    #[on(Event::Next => Red, _ => Red)]
    Green,
}

#[derive(StateMachine)]
#[events(Event)]
enum Listed {
    #[on(Next => Green, Fault => stay)]
    Red,
    #[on(Next | Fault => Red)]
    Green,
}

#[derive(StateMachine)]
enum Letters {
    #[on('a'..='z' => Word, _ => stay)]
    Space,
    #[on(' ' => Space, _ => stay)]
    Word,
}

fn main() {
    Qualified::Red.handle(Event::Next).unwrap();
    Listed::Red.handle(Event::Fault).unwrap();
    Letters::Space.handle('a').unwrap();
}
