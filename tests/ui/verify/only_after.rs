use enumaton::StateMachine;

#[derive(StateMachine)]
#[verify(Shipped only after Paid)]
#[on(_ => reject)]
enum Order {
    #[on(Pay => Paid, Skip => Packed)]
    Pending,
    #[on(Pack => Packed)]
    Paid,
    #[on(Ship => Shipped)]
    Packed,
    #[state(terminal)]
    Shipped,
}

fn main() {}
