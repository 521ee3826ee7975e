use std::fmt::{self, Display, Write};
use std::str::FromStr;

use enumaton::{Handle, StateMachine};
use enumaton_suite::implements;

#[test]
fn an_output_is_optional_and_bare_where_nothing_refuses() {
    #[derive(StateMachine)]
    #[machine(output = &'static str)]
    enum Turnstile {
        #[on(Coin => (Open, "click"), Push => reject)]
        Locked,
        #[on(Coin => (stay, "thanks"), Push => Locked)]
        Open,
    }

    let mut turnstile = Turnstile::Locked;
    assert_eq!((turnstile.coin(), turnstile.coin()), (Some("click"), Some("thanks")));
    assert_eq!(turnstile.push(), Ok(None));
}

#[test]
fn a_context_may_borrow() {
    struct Io<'a> {
        log: &'a mut Vec<u8>,
    }

    #[derive(StateMachine)]
    #[machine(context = Io<'_>)]
    enum Beeper {
        #[on(Beep if ctx.log.len() < 2 => { ctx.log.push(7); On }, Beep => reject)]
        On,
    }

    let mut log = vec![0];
    Beeper::On.beep(&mut Io { log: &mut log }).unwrap();
    assert!(!Beeper::On.can_handle_with(&BeeperEvent::Beep, &Io { log: &mut log }));
    assert_eq!(log, [0, 7]);
}

#[test]
fn a_context_may_be_a_trait_object_that_borrows() {
    #[derive(StateMachine)]
    #[machine(context = dyn Write)]
    enum Greeter {
        #[on(Greet => { ctx.write_str("hello").unwrap(); Ready })]
        Ready,
    }

    let mut text = String::new();
    Greeter::Ready.greet(&mut &mut text);
    Greeter::Ready.handle_with(GreeterEvent::Greet, &mut &mut text).unwrap();
    assert_eq!(text, "hellohello");
}

#[test]
fn omitted_items_can_be_written_by_hand() {
    #[derive(StateMachine)]
    #[machine(kind = Phase, omit(display, from_str, methods, predicates))]
    enum Moon {
        #[on(Wax => Full)]
        New,
        #[on(Wax => New)]
        Full,
    }

    impl Moon {
        fn wax(&mut self) -> bool {
            self.handle(MoonEvent::Wax).is_ok()
        }

        fn is_full(&self) -> bool {
            self.kind() == Phase::Full
        }
    }

    impl Display for Moon {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{} moon", self.kind())
        }
    }

    let mut moon = Moon::New;
    assert!(moon.wax() && moon.is_full() && !implements!(Moon: FromStr));
    assert_eq!(moon.to_string(), "Full moon");
}

#[test]
fn the_initial_state_is_marked_or_default_or_first() {
    macro_rules! initial {
        ($(#[$second:meta])*; $(#[$third:meta])*; $($derive:ident)?) => {{
            #[derive(StateMachine, $($derive)?)]
            enum Ring {
                #[on(Next => B)] A,
                $(#[$second])* #[on(Next => C)] B,
                $(#[$third])* #[on(Next => A)] C,
            }
            Ring::GRAPH.states().find(|state| state.initial).unwrap().name
        }};
    }

    assert_eq!(initial!(;;), "A");
    assert_eq!(initial!(#[default];; Default), "B");
    assert_eq!(initial!(#[default]; #[state(initial)]; Default), "C");
}

#[test]
fn an_external_state_needs_no_way_in() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Disk {
        #[state(terminal)]
        Clean,
        #[state(external)]
        #[on(Check => Clean)]
        Crashed,
    }

    let mut disk = Disk::Crashed;
    disk.check().unwrap();
    assert_eq!(disk, Disk::Clean);
}
