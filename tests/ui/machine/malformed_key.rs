use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(context = "Limits", error, kind = a::B, crate = "enumaton")]
enum Job {
    #[on(Step => { work()?; Done })]
    Running,
    #[state]
    Done,
}

fn work() -> Result<(), ()> {
    Ok(())
}

fn main() {
    let _ = Job::Running.step(&mut 1);
}
