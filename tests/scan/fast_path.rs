//! What the tables must not change.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use enumaton::__private::scan::Tabled;
use enumaton::StateMachine;
use enumaton_suite::implements;

/// Has the name of one of `scan`'s parameters.
fn output(byte: u8) -> u8 {
    assert_ne!(byte, b'!');
    byte
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(scan, event = u8, output = u8, context = u8)]
enum Line {
    #[on(b'-' => Middle, _ => stay)]
    Start,
    #[on(byte @ (b'!' | b'.') => (End, output(byte)), _ => stay)]
    Middle,
    #[on(b'\n' => Start, _ => stay)]
    End,
}

#[test]
fn a_panic_leaves_the_state_that_handle_would() {
    assert!(implements!(Line: Tabled<u8>));
    for (last, state) in [('!', Line::Middle), ('.', Line::End)] {
        let (mut line, text) = (Line::Start, format!("{:80}-{last}\n{:80}", "", ""));
        let scan = || line.scan(text.as_bytes(), |_, _| panic!("the receiver"), &mut 0);
        assert!(catch_unwind(AssertUnwindSafe(scan)).is_err());
        assert_eq!(line, state);
    }
}

#[test]
fn drop_sees_every_state_that_is_left() {
    thread_local!(static DROPS: Cell<usize> = const { Cell::new(0) });

    #[derive(StateMachine)]
    #[machine(scan)]
    enum Lamp {
        #[on(Flip => On)]
        Off,
        #[on(Flip => Off)]
        On,
    }

    impl Drop for Lamp {
        fn drop(&mut self) {
            DROPS.set(DROPS.get() + 1);
        }
    }

    let mut lamp = Lamp::Off;
    lamp.scan(&[LampEvent::Flip; 101]).unwrap();
    assert_eq!((lamp.is_on(), DROPS.get()), (true, 101));
}

#[test]
fn an_output_that_looks_at_the_machine_is_left_to_handle() {
    #[derive(StateMachine)]
    #[machine(scan, event = u8, output = (bool, u8), context = u8)]
    enum Pulse {
        #[on(_ => (High, (self.is_low(), 0)))]
        Low,
        #[on(_ => (Low, (false, *ctx)))]
        High,
    }

    let mut seen = Vec::new();
    Pulse::Low.scan(&[0; 100], |_, output| seen.push(output), &mut 7).unwrap();
    assert_eq!(seen, [(true, 0), (false, 7)].repeat(50));
}

#[test]
fn patterns_and_outputs_may_come_through_a_macro() {
    macro_rules! doubler {
        ($name:ident @ $pattern:pat => $value:expr) => {
            #[derive(StateMachine)]
            #[machine(scan, event = u8, output = u8)]
            enum Doubler<const EXTRA: u8> {
                #[state(terminal)]
                #[on($name @ ($pattern) => (stay, 2 * $value + EXTRA), 0 => defer)]
                Only,
            }
        };
    }
    doubler!(small @ 1 | 2 => small + 1);

    let (mut seen, bytes) = (Vec::new(), [[1, 2].repeat(40), vec![0]].concat());
    let (index, _) = Doubler::<100>::Only.scan(&bytes, |_, output| seen.push(output)).unwrap_err();
    assert!(implements!(Doubler<100>: Tabled<u8>));
    assert_eq!((index, seen), (80, [104, 106].repeat(40)));
}

#[test]
fn a_comparison_in_an_output_is_not_taken_for_a_macro() {
    #[derive(StateMachine)]
    #[machine(scan, event = u8, output = bool)]
    enum Zeros {
        #[state(terminal)]
        #[on(byte => (stay, byte != 0))]
        Looking,
    }

    assert!(implements!(Zeros: Tabled<u8>));
}
