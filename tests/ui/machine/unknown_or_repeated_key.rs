use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(contxt = u8, output = u8, output = u16, omit(dispaly), colour = "red")]
enum Job {
    #[on(Step => (Done, *ctx))]
    Running,
    #[state(final)]
    Done,
}

fn main() {
    let _ = Job::Running.step(&mut 1);
}
