use enumaton::StateMachine;

#[derive(StateMachine)]
#[verify(Shipped only before Paid, Shiped never after Paid, Paid)]
enum Order {
    #[on(Ship => Shipped)]
    Paid,
    #[state(terminal)]
    Shipped,
}

fn main() {}
