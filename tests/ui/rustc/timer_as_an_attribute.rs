use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[after(std::time::Duration::from_secs(5) => Timeout)]
    #[on(Timeout => { println!("{}", ctx.name); Waiting })]
    Waiting,
}

fn main() {}
