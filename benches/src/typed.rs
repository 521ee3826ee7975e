//! Typed steps on a machine without guards, counted in instructions.

use std::hint::black_box;

use enumaton::StateMachine;

use crate::{instructions, row};

const COUNT: usize = 10_000;

#[derive(Debug, PartialEq, StateMachine)]
#[machine(typestate)]
#[events(Add(u32), Pay { card: String }, Ship { tracking: String })]
#[on(_ => reject)]
enum Order {
    #[on(Add(price) => { *cents += price; stay }, Pay { card } => Paid { buyer, cents, card })]
    Pending { buyer: String, cents: u32 },
    #[on(Ship { tracking } => Shipped { buyer, tracking })]
    Paid { buyer: String, cents: u32, card: String },
    #[state(terminal)]
    Shipped { buyer: String, tracking: String },
}

/// Each step is a function of its own, so that the structs are really built.
macro_rules! contender {
    ($name:ident, $add:expr, $pay:expr, $ship:expr) => {
        mod $name {
            use super::*;

            #[inline(never)]
            pub fn add(order: OrderPending, price: u32) -> OrderPending {
                $add(order, price)
            }

            #[inline(never)]
            pub fn pay(order: OrderPending, card: String) -> OrderPaid {
                $pay(order, card)
            }

            #[inline(never)]
            pub fn ship(order: OrderPaid, tracking: String) -> OrderShipped {
                $ship(order, tracking)
            }
        }
    };
}

contender!(by_types, OrderPending::add, OrderPending::pay, OrderPaid::ship);

contender!(
    by_hand,
    |order: OrderPending, price| OrderPending { buyer: order.buyer, cents: order.cents + price },
    |order: OrderPending, card| OrderPaid { buyer: order.buyer, cents: order.cents, card },
    |order: OrderPaid, tracking| OrderShipped { buyer: order.buyer, tracking }
);

contender!(
    by_enum,
    |order, price| through_the_enum(order, OrderEvent::Add(price)),
    |order, card| through_the_enum(order, OrderEvent::Pay { card }),
    |order, tracking| through_the_enum(order, OrderEvent::Ship { tracking })
);

#[inline(always)]
fn through_the_enum<Next: TryFrom<Order>>(state: impl Into<Order>, event: OrderEvent) -> Next {
    let mut order: Order = state.into();
    assert!(order.handle(event).is_ok());
    Next::try_from(order).ok().unwrap()
}

type Steps = (
    fn(OrderPending, u32) -> OrderPending,
    fn(OrderPending, String) -> OrderPaid,
    fn(OrderPaid, String) -> OrderShipped,
);

/// The strings are empty, so that `free` is not counted.
#[inline(never)]
fn take_steps((add, pay, ship): Steps) -> OrderShipped {
    let text = || black_box(String::new());
    ship(pay(add(OrderPending { buyer: text(), cents: 1 }, 2), text()), text())
}

pub fn run_once(contender: &str) {
    let steps: Steps = match contender {
        "types" => (by_types::add, by_types::pay, by_types::ship),
        "enum" => (by_enum::add, by_enum::pay, by_enum::ship),
        _ => (by_hand::add, by_hand::pay, by_hand::ship),
    };
    (0..COUNT).for_each(|_| drop(take_steps(black_box(steps))));
}

pub fn report() {
    // From outside the steps, since LLVM merges two functions that are the same.
    let count = |contender| {
        Some(instructions::count("take_steps", &["--typed", contender])? / COUNT as f64)
    };
    let [Some(ours), Some(by_hand), Some(by_enum)] = ["types", "hand", "enum"].map(count) else {
        return eprintln!("counting instructions needs valgrind");
    };
    row("Three typed steps", "instr.", ours, ("the structs built by hand", by_hand));
    row("", "instr.", ours, ("through the enum and `handle`", by_enum));
}
