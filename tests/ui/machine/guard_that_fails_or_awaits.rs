use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(async, error = Box<dyn std::error::Error>)]
enum Job {
    #[on(Step if "1".parse::<u8>()? > 0 => Done, Step if ready().await => Done, _ => reject)]
    Running,
    #[state(terminal)]
    Done,
}

async fn ready() -> bool {
    true
}

fn main() {}
