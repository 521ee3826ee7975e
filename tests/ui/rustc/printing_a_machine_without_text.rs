use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(Retry => Waiting(*_0))]
    Waiting(std::time::Instant),
}

fn main() {
    println!("{}", Job::Waiting(std::time::Instant::now()));
}
