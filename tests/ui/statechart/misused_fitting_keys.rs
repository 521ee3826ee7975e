use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(generics(T, U = u8, Out), context = (T, U), output = Out)]
enum Declared<T> {
    #[on(Go => stay)]
    #[state(terminal)]
    Idle(T),
}

#[derive(StateMachine)]
#[machine(generics(T where T: Copy), context = T, kind(derive(Clone) serde))]
enum Listed {
    #[on(Go => Idle)]
    Idle,
}

#[derive(StateMachine)]
#[machine(rejected = |refused| refused.to_string(), on_event = |state, event| println!("{state} {event}"))]
enum Closures {
    #[on(Go => Idle)]
    Idle,
}

#[derive(StateMachine)]
#[machine(generics<T: Copy>, context = T, output = Option<u8>)]
enum Bracketed {
    #[on(Go => Option::Some(1))]
    Idle,
}

fn main() {}
