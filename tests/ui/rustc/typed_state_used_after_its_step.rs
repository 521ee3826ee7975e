use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(typestate)]
enum Order {
    #[on(Ship => Shipped)]
    Paid { cents: u32 },
    #[state(terminal)]
    Shipped,
}

fn main() {
    let paid = OrderPaid { cents: 5 };
    let _first = paid.ship();
    let _second = paid.ship();
}
