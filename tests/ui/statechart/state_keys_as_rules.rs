use enumaton::StateMachine;

const WAIT: std::time::Duration = std::time::Duration::from_secs(1);

#[derive(StateMachine)]
enum Toaster {
    #[on(Pop => Checking, after(WAIT) => Pop)]
    Heating,
    #[on(then if true => Done, Pop => reject)]
    Checking,
    #[state(terminal)]
    Done,
}

fn main() {}
