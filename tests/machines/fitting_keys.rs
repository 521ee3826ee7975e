//! `error` without `From`, `rejected`, `on_event` and `generics`.

use std::io::{self, Write};
use std::time::Duration;

use enumaton::{Handle, Runner, StateMachine};
use enumaton_suite::{block_on, pause};

#[test]
fn a_machine_that_accepts_everything_takes_any_error() {
    #[derive(StateMachine)]
    #[machine(event = u8, error = ())]
    #[on(_ => reject)]
    enum Digits {
        #[on(b'0'..=b'9' => Seen, _ => return Err(()))]
        Unseen,
        #[state(terminal)]
        #[on(_ => stay)]
        Seen,
    }

    let mut digits = Digits::Unseen;
    assert_eq!(b"x1x".map(|byte| digits.handle(byte)), [Err(()), Ok(()), Ok(())]);
}

#[test]
fn rejected_makes_another_crates_error() {
    #[derive(StateMachine)]
    #[machine(error = io::Error, rejected = io::Error::other)]
    enum Door {
        #[on(Shut => Closed, Knock => defer)]
        Open,
        #[state(terminal)]
        Closed,
    }

    assert_eq!(Door::Open.knock().unwrap_err().to_string(), "state Open refuses event Knock");
    let mut runner = Runner::new(Door::Closed);
    runner.push(DoorEvent::Shut).unwrap();
    let error = runner.step(Duration::ZERO, &mut ()).unwrap().unwrap_err();
    assert_eq!(error.to_string(), "state Closed refuses event Shut");
}

#[test]
fn on_event_sees_every_event_first() {
    #[derive(StateMachine)]
    #[machine(context = Vec<String>, scan, typestate)]
    #[machine(on_event = |event| ctx.push(format!("{} {event}", self.kind())))]
    enum Lamp {
        #[on(Press => On, Poke => reject)]
        Off,
        #[on(Press => Off, Poke => stay)]
        On,
    }

    use LampEvent::{Poke, Press};
    let (mut lamp, mut log) = (Lamp::Off, Vec::new());
    assert!(lamp.can_handle(&Press, &log) && lamp.poke(&mut log).is_err());
    lamp.scan(&[Press, Poke], &mut log).unwrap();
    let LampOff = LampOn.press(&mut log);
    assert_eq!(log, ["Off Poke", "Off Press", "On Poke", "On Press"]);
}

struct Port<W>(W);

#[derive(Debug, PartialEq, StateMachine)]
#[machine(generics(W: Write, 'a, T: ToString), context = Port<W>, explain, typestate)]
#[machine(error = io::Error, rejected = |refused| io::Error::other(refused.state.to_string()))]
#[events(Print(&'a T), Close)]
#[group(Alive = Ready | Flushing, exit = ctx.0.flush().unwrap())]
enum Printer {
    #[on(Print(value) => { ctx.0.write_all(value.to_string().as_bytes())?; stay }, Close => Flushing)]
    #[on(after(Duration::from_secs(1)) => stay.then(Close))]
    Ready,
    #[state(enter = ctx.0.write_all(b".").unwrap(), then => Closed)]
    Flushing,
    #[state(terminal)]
    Closed,
}

#[test]
fn generics_go_on_the_methods_the_impls_and_the_events() {
    let (mut printer, mut port) = (Printer::Ready, Port(Vec::new()));
    printer.print(&1, &mut port).unwrap();
    printer.print(&"two", &mut Port(io::sink())).unwrap();
    printer.handle_with(PrinterEvent::Print(&'3'), &mut port).unwrap();
    assert!(printer.allowed_events::<_, u8>(&port).eq(["Print", "Close"]));
    let PrinterReady = PrinterReady.print(&4, &mut port).unwrap();

    let mut runner = Runner::resume(printer, Duration::ZERO);
    runner.push(PrinterEvent::Print(&5)).unwrap();
    for now in [0, 1] {
        runner.step(Duration::from_secs(now), &mut port).unwrap().unwrap();
    }
    assert_eq!((runner.machine(), &port.0[..]), (&Printer::Closed, &b"1345."[..]));
    assert!(Printer::Closed.why_not(&PrinterEvent::Print(&6), &port).is_some());
}

#[test]
fn generics_reach_a_child_and_may_be_settled_by_a_bound() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(async, generics(I: Iterator<Item = T>, T, const N: usize), event = [u8; N], context = I, output = T)]
    #[machine(error = (), rejected = |_| (), on_event = |_| pause().await)]
    enum Outer<Extra = ()> {
        #[on(_ => reject)]
        #[state(done = Over)]
        Holding(#[nested] Inner, Extra),
        #[state(terminal)]
        Over,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(generics(I: Iterator, const N: usize), event = [u8; N], context = I, output = I::Item)]
    #[machine(error = (), rejected = drop)]
    enum Inner {
        #[on(_ => { let Some(item) = ctx.nth(N) else { return Dry }; (stay, item) })]
        Taking,
        #[state(terminal)]
        Dry,
    }

    let (mut outer, mut letters) = (Outer::Holding(Inner::Taking, ()), "abc".chars());
    let results = [(); 3].map(|()| block_on(outer.handle([0], &mut letters)));
    assert_eq!((results, outer), ([Ok(Some('b')), Ok(None), Err(())], Outer::Over));
}
