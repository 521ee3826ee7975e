use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Connect { host: String })]
enum Link {
    #[on(Connect { host } => Up { host })]
    Up { host: String },
}

fn main() {}
