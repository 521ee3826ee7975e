use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(event = OrderEvent)]
enum Packing {
    #[state(terminal)]
    Packed,
}

#[derive(StateMachine)]
#[verify(Shipped only after Paid)]
#[verify(Imported only after Paid)]
#[on(_ => reject)]
enum Order {
    #[on(Ship => Shipped)]
    Paid,
    #[state(external, done = Shipped)]
    Imported(#[nested] Packing),
    #[state(terminal)]
    Shipped,
}

fn main() {}
