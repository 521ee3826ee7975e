use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(ctx = u8)]
enum Job {
    #[state(on_entry = *ctx += 1)]
    #[on(Step => Done)]
    Running,
    #[text(rename = "over")]
    #[state(end)]
    Done,
}

fn main() {
    Job::Running.run_entry_hooks(&mut 1);
    Job::Running.step(&mut 1).unwrap();
}
