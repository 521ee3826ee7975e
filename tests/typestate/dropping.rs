//! A typed step drops what `handle` drops, in the same order.

use std::cell::RefCell;
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

use enumaton::StateMachine;

thread_local!(static LOG: RefCell<String> = const { RefCell::new(String::new()) });

fn note(mark: char) {
    LOG.with_borrow_mut(|log| log.push(mark));
}

struct Noisy(char);

impl Drop for Noisy {
    fn drop(&mut self) {
        note(self.0);
    }
}

fn log_of<T>(step: impl FnOnce() -> T) -> String {
    let result = catch_unwind(AssertUnwindSafe(step));
    note('.');
    drop(result);
    LOG.take()
}

/// Takes a step by the enum and by the struct.
macro_rules! assert_logs {
    ($expected:literal, $machine:ty, $state:expr, $($call:tt)*) => {
        let by_handle = log_of(|| {
            let mut machine = <$machine>::from($state);
            let _ = machine.$($call)*;
            machine
        });
        assert_eq!([by_handle, log_of(|| $state.$($call)*)], [$expected; 2]);
    };
}

/// With the bound, a step cannot name the event's type, and takes its fields alone.
macro_rules! shelf {
    ($name:ident $(, $bound:ident)?) => {
        #[test]
        fn $name() {
            #[derive(StateMachine)]
            #[machine(typestate)]
            #[events(Swap(Noisy, Noisy, Noisy), Take { r#first: Noisy, second: Noisy }, Dust(Noisy), Tip(Noisy), Fill(T))]
            #[on(_ => reject)]
            enum Shelf<T $(: $bound)?> {
                #[on(Swap(_, _held, _) => { note('!'); Empty })]
                #[on(Take { second: _second, first: _first } => Half(_1))]
                #[on(Dust(_cloth) => stay, Tip(by) => { assert!(by.0 != 'x'); Empty })]
                Full(Noisy, Noisy),
                #[state(terminal)]
                Half(Noisy),
                #[on(Fill(load) => Filled(load))]
                Empty,
                #[state(terminal)]
                Filled(T),
            }

            let full = || ShelfFull(Noisy('a'), Noisy('b'));
            assert_logs!("!abyxz.", Shelf<u8>, full(), swap(Noisy('x'), Noisy('y'), Noisy('z')));
            assert_logs!("axy.b", Shelf<u8>, full(), take(Noisy('x'), Noisy('y')));
            assert_logs!("x.ab", Shelf<u8>, full(), dust(Noisy('x')));
            assert_logs!("xab.", Shelf<u8>, full(), tip(Noisy('x')));
        }
    };
}

shelf!(values_are_dropped_in_the_order_of_handle);
shelf!(so_they_are_where_a_step_lacks_a_parameter_of_the_event, Display);

#[test]
fn the_events_own_drop_runs() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    #[events(Ring(u8, Noisy), Hush)]
    #[on(_ => reject)]
    enum Bell {
        #[on(Ring(times, _) => { note('!'); Rung(times) }, Hush => stay)]
        Still(Noisy),
        #[state(terminal)]
        Rung(u8),
    }

    impl Drop for BellEvent {
        fn drop(&mut self) {
            note('E');
        }
    }

    assert_logs!("!aEx.", Bell, BellStill(Noisy('a')), ring(1, Noisy('x')));
    assert_logs!("E.a", Bell, BellStill(Noisy('a')), hush());
}

#[test]
fn so_does_that_of_a_generic_event() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    #[events(Show(&T), Hide)]
    #[on(_ => reject)]
    enum Frame<T: Clone> {
        #[on(Show(picture) => Full(picture.clone()), Hide => stay)]
        Bare,
        #[state(terminal)]
        Full(T),
    }

    impl<T: Clone> Drop for FrameEvent<'_, T> {
        fn drop(&mut self) {
            note('E');
        }
    }

    assert_logs!("E.", Frame<u8>, FrameBare, show(&1_u8));
    assert_logs!("E.", Frame<u8>, FrameBare, hide());
}
