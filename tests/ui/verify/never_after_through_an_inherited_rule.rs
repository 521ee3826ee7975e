use enumaton::StateMachine;

#[derive(StateMachine)]
#[group(Void = Cancelled | Refunded)]
#[verify(Shipped never after Void, Pending never after Shipped | Refunded)]
#[on(Reopen => Pending, _ => reject)]
enum Order {
    #[on(Ship => Shipped, Cancel => Cancelled)]
    Pending,
    #[on(Refund => Refunded)]
    Cancelled,
    #[state(terminal)]
    Refunded,
    #[state(terminal)]
    Shipped,
}

fn main() {}
