use enumaton::StateMachine;

#[derive(StateMachine)]
enum Task {
    #[on(Poll => Done)]
    Waiting { children: Vec<Task> },
    #[state(terminal)]
    Done,
}

fn main() {
    println!("{}", Task::Waiting { children: Vec::new() });
    let _ = Task::Done.to_string();
}
