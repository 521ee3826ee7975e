use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(explain)]
enum Quiz {
    #[state(terminal)]
    #[on(WhyNot => stay)]
    Open,
}

fn main() {}
