use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(typestate)]
#[events(Pay(u64))]
enum Order {
    #[on(Pay(cents) => Paid { cents })]
    Pending,
    #[state(terminal)]
    Paid { cents: u32 },
}

fn main() {}
