use std::error::Error;
use std::panic::{AssertUnwindSafe, catch_unwind};

use enumaton::{Rejected, StateMachine, Stopped};
use enumaton_suite::{Drops, Payload};

#[derive(Debug, PartialEq, StateMachine)]
#[machine(typestate)]
#[events(Pay(u32), Ship { tracking: String }, Inspect(bool), Cancel)]
#[on(_ => reject)]
enum Order {
    #[on(Pay(cents) if cents > 0 => Paid { cents }, Cancel => Cancelled)]
    Pending,
    #[on(Ship { tracking } => Shipped { cents, tracking }, Inspect(true) => stay, Inspect(_) => Cancelled)]
    Paid { cents: u32 },
    #[state(terminal)]
    Shipped { cents: u32, tracking: String },
    #[state(terminal)]
    Cancelled,
}

#[test]
fn only_a_step_that_can_be_refused_gives_a_result() -> Result<(), Box<dyn Error>> {
    let paid: OrderPaid = OrderPending.pay(1999)?;
    let shipped: OrderShipped = paid.ship("ZX 81".into());
    assert_eq!(Order::from(shipped), Order::Shipped { cents: 1999, tracking: "ZX 81".into() });
    let OrderCancelled = OrderPending.cancel();
    Ok(())
}

#[test]
fn a_refusal_hands_back_the_machine_and_the_event() {
    let stopped: Stopped<Order, Rejected<OrderKind, OrderEvent>> = OrderPending.pay(0).unwrap_err();
    assert_eq!(stopped.to_string(), "state Pending refuses event Pay(0)");
    assert_eq!(stopped.machine, Order::Pending);
    assert!(matches!(stopped.error.event, OrderEvent::Pay(0)));
}

#[test]
fn several_ends_make_an_enum_of_just_those() {
    let ends = [true, false].map(|is_fine| match (OrderPaid { cents: 5 }).inspect(is_fine) {
        OrderPaidInspect::Paid(paid) => paid.cents,
        OrderPaidInspect::Cancelled(OrderCancelled) => 0,
    });
    assert_eq!(ends, [5, 0]);
    assert_eq!(Order::from(OrderPaid { cents: 5 }.inspect(false)), Order::Cancelled);
}

#[derive(StateMachine)]
#[machine(typestate, context = Vec<u32>, error = Box<dyn Error + '_>, output = &str)]
#[events(Label(&str), Seal(&str), Crush)]
#[on(_ => reject)]
enum Crate {
    #[on(
        Label(text) => { ctx.push(text.parse()?); (stay, text) }
        Seal(text) => move { ctx.push(text.parse()?); Sealed(_0) } else Lost,
        Crush => { assert!(ctx.is_empty()); Lost }
    )]
    Open(Payload),
    #[state(terminal)]
    Sealed(Payload),
    #[state(terminal)]
    Lost,
}

#[test]
fn a_failure_hands_back_what_handle_would_leave() {
    let (drops, mut log) = (Drops::default(), Vec::new());
    let (open, output) = CrateOpen(drops.payload(1)).label("7", &mut log).unwrap();
    assert_eq!((output, &log[..]), (Some("7"), &[7][..]));

    let Err(Stopped { machine, error }) = open.label("x", &mut log) else { panic!("it fails") };
    assert_eq!((&*error.to_string(), drops.count()), ("invalid digit found in string", 0));
    let Ok(open) = CrateOpen::try_from(machine) else { panic!("it is still open") };

    let Err(stopped) = open.seal("x", &mut log) else { panic!("it fails") };
    assert!(format!("{stopped:?}").starts_with("Stopped { machine: Lost, error: "));
    assert_eq!(drops.count(), 1);
}

#[test]
fn a_panic_drops_the_consumed_state_once() {
    let drops = Drops::default();
    let crush = || CrateOpen(drops.payload(1)).crush(&mut vec![1]).is_ok();
    assert!(catch_unwind(AssertUnwindSafe(crush)).is_err());
    assert_eq!(drops.count(), 1);
}

#[test]
fn a_rule_may_look_at_the_enum_or_take_the_whole_event() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    #[events(Name, Keep(u8), Later)]
    enum Diary {
        #[on(Name => Written(self.kind().to_string()), all @ Keep(_) => Written(all.to_string()), Later => todo!())]
        Blank,
        #[state(terminal)]
        Written(String),
    }

    assert_eq!((&*DiaryBlank.name().0, &*DiaryBlank.keep(3).0), ("Blank", "Keep 3"));
    let _has_no_variant: fn(DiaryBlankLater) = |outcome| match outcome {};
    assert!(catch_unwind(|| DiaryBlank.later()).is_err());
}

#[test]
fn a_static_in_a_body_exists_once() {
    use std::sync::atomic::{AtomicU32, Ordering};

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(typestate)]
    enum Ticket {
        #[on(Draw => { static NEXT: AtomicU32 = AtomicU32::new(1); r#Loop(NEXT.fetch_add(1, Ordering::Relaxed)) })]
        Blank,
        #[state(terminal)]
        r#Loop(u32),
    }

    Ticket::Blank.draw().unwrap();
    let TicketLoop(number) = TicketBlank.draw();
    assert_eq!(number, 2);
}
