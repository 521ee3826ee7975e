//! A name means what it would in a `match`: the newest binding that its author can see.

use enumaton::StateMachine;

/// The field after one step from 1, for a body that the macro `$declare` completes.
macro_rules! after_one_step {
    ($declare:ident!($($arguments:tt)*)) => {{
        $declare!($($arguments)*);
        let mut machine = Machine::At { n: 1 };
        machine.go();
        let Machine::At { n } = machine;
        n
    }};
}

macro_rules! machine {
    ($($rule:tt)*) => {
        #[derive(StateMachine)]
        enum Machine {
            #[on($($rule)*)]
            At { n: u32 },
        }
    };
}

#[test]
fn a_macros_own_variable_does_not_capture_its_callers_field() {
    macro_rules! shadowing {
        ($next:expr) => {
            machine!(Go => { let n = &100; At { n: $next + *n * 10 } });
        };
    }
    macro_rules! both_read_the_field {
        ($next:expr) => {
            machine!(Go => { let n = *n * 10; At { n: [0].map(|_| $next)[0] + n } });
        };
    }
    macro_rules! carrying {
        ($target:expr) => {
            machine!(Go => { let n = 100; assert_eq!(n, 100); $target });
        };
    }
    macro_rules! consuming {
        ($next:expr) => {
            machine!(Go => move { let n = n * 10; At { n: n + $next } } else At { n: 0 });
        };
    }

    assert_eq!(after_one_step!(shadowing!(*n + 1)), 1_002);
    assert_eq!(after_one_step!(both_read_the_field!(*n + 1)), 12);
    assert_eq!(after_one_step!(carrying!(At { n })), 1);
    assert_eq!(after_one_step!(consuming!(n + 1)), 12);
}

#[test]
fn a_callers_variable_does_not_capture_the_macros_field() {
    macro_rules! wrapping {
        ($($statement:stmt;)*) => {
            machine!(Go => { $($statement;)* *n += 1; At { n } });
        };
    }

    assert_eq!(after_one_step!(wrapping!(let n = &mut 50; *n += 1;)), 2);
}

#[test]
fn a_macro_and_its_caller_may_take_turns_at_a_field() {
    macro_rules! turns {
        ($between:expr) => {
            machine!(Go => { *n += 1; $between; assert_eq!(format!("{n}"), "20"); *n += 1; At { n } });
        };
    }

    assert_eq!(
        after_one_step!(turns!({
            let by = 10;
            assert_eq!(format!("{n} {by}"), "2 10");
            *n *= by
        })),
        21
    );
}

#[test]
fn a_callers_pattern_binds_for_its_body() {
    macro_rules! adder {
        ($($rules:tt)*) => {
            #[derive(Debug, PartialEq, StateMachine)]
            #[machine(event = (u8, u8))]
            enum Adder {
                #[on($($rules)*)]
                Sum(u8),
            }
        };
    }

    adder!((0, _) => reject, (a, b) if a < b => Sum(*_0 + a + b), (a, _) => Sum(a));
    let mut adder = Adder::Sum(1);
    adder.handle((2, 3)).unwrap();
    assert_eq!(adder, Adder::Sum(6));
}

#[rustversion::since(1.95)]
#[test]
fn what_a_macros_guard_binds_does_not_capture_its_callers_field() {
    macro_rules! guarding {
        ($next:expr) => {
            machine!(Go if let Some(n) = n.checked_add(9) => At { n: n + $next }, Go => stay);
        };
    }

    assert_eq!(after_one_step!(guarding!(*n + 1)), 12);
}

#[rustversion::since(1.95)]
#[test]
fn what_a_guard_binds_hides_a_field() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Set(&str), Add(&str), Take(&str))]
    #[on(_ => reject)]
    enum Number {
        #[on(
            Set(text) if let Ok(n) = text.parse::<u32>() => At { n },
            Add(text) if *n > 0 && let Ok(n) = text.parse::<u32>().map(|more| more + *n) => At { n: n * 2 },
            Take(text) if let Ok(n) = text.parse::<u32>() => move { At { n: n + 1 } } else At { n },
        )]
        At { n: u32 },
    }

    let mut number = Number::At { n: 1 };
    number.set("7").unwrap();
    assert_eq!(number, Number::At { n: 7 });
    number.add("3").unwrap();
    assert_eq!(number, Number::At { n: 20 });
    number.take("4").unwrap();
    assert_eq!(number, Number::At { n: 5 });
}

#[test]
fn a_field_is_carried_past_a_macro_that_only_uses_it() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum List {
        #[on(Grow => { assert!(!items.is_empty()); for item in items { *item += 1; } Of { items } })]
        Of { items: Vec<u8> },
    }

    let mut list = List::Of { items: vec![1] };
    list.grow();
    assert_eq!(list, List::Of { items: vec![2] });
}
