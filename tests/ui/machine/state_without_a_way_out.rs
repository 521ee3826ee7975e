use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(Finish => Done, Hang => Stuck)]
    Running,
    #[on(Finish => stay, Hang => reject)]
    Done,
    #[on(_ => Stuck)]
    Stuck,
}

fn main() {}
