use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Pay(u32), Ship { tracking: String })]
#[on(_ => reject)]
enum Order {
    #[on(Pay(cents: u32) => Paid)]
    Pending,
    #[on(Pay(cents > 0) => Paid)]
    Late,
    #[on(Ship { tracking: String } => Shipped { tracking })]
    Paid,
    #[state(terminal)]
    Shipped { tracking: String },
}

#[derive(StateMachine)]
#[events(Pay(cents: u32))]
enum Till {
    #[on(Pay { cents } => Open(cents))]
    Open(u32),
}

fn main() {
    Till::Open(0).pay(1);
}
