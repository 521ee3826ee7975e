use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(typestate)]
#[on(_ => reject)]
enum Order {
    #[on(Pay => Paid)]
    Pending,
    #[on(Ship => Shipped)]
    Paid,
    #[state(terminal)]
    Shipped,
}

fn label(_: &OrderPaid) {}

fn main() {
    OrderPending.ship();
    label(&OrderPending);
}
