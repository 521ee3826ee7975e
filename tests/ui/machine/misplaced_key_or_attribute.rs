use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(terminal)]
#[state(initial)]
enum Job {
    #[on(Step => Done)]
    #[state(context = u8)]
    #[nested]
    Running(#[on(Step => Done)] u8),
    #[machine(async)]
    #[event(method = finish)]
    Done,
}

fn main() {}
