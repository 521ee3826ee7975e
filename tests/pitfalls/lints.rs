//! An `allow` or `expect` covers the code in the attributes beside it. Each lint here is an error otherwise.

#![deny(deprecated, unused_variables, clippy::eq_op, clippy::type_complexity)]

use std::time::Duration;

use enumaton::StateMachine;

#[deprecated]
const OLD: u8 = 1;
#[deprecated]
const WHY: &str = "too old";

#[test]
fn on_the_enum() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[allow(deprecated, unused_variables, reason = "the test is that they are silent")]
    #[allow(clippy::type_complexity)]
    #[machine(on_transition = |from, to| {})]
    #[events(Go(u8), Deep(Vec<Vec<Box<(u32, u32, u32, u32)>>>))]
    #[group(All = Start, enter = assert_eq!(OLD, 1), on(Go(OLD) => reject(WHY)))]
    #[on(Go(unused) => End(OLD), Deep(_) => stay)]
    enum Machine {
        Start,
        #[state(terminal)]
        End(u8),
    }

    let mut machine = Machine::Start;
    machine.go(2).unwrap();
    assert_eq!(machine, Machine::End(1));
}

/// rustc ties an `expect` to the item that it stands on, and so reports one for the derive's code as unfulfilled.
#[test]
#[allow(unfulfilled_lint_expectations)]
fn on_a_variant() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(typestate)]
    #[events(Go(u8))]
    enum Machine {
        #[allow(deprecated, unused_variables, clippy::eq_op)]
        #[state(exit = assert_eq!(OLD, 1), after(Duration::from_secs(OLD.into())) => Go(OLD), then if OLD == 7 => End(0))]
        #[on(Go(OLD) => reject(WHY), Go(n) if n != n => stay, Go(unused) => Middle)]
        Start,
        #[expect(deprecated)]
        #[on(Go(_) => End(OLD))]
        Middle,
        #[state(terminal)]
        End(u8),
    }

    let mut machine = Machine::Start;
    machine.go(2).unwrap();
    machine.go(2).unwrap();
    assert_eq!(machine, Machine::End(1));
}

#[test]
#[deny(unfulfilled_lint_expectations)]
fn an_expect_inside_a_body_is_fulfilled() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Machine {
        #[on(Go => { #[expect(deprecated)] let old = OLD; End(old) })]
        Start,
        #[state(terminal)]
        End(u8),
    }

    let mut machine = Machine::Start;
    machine.go().unwrap();
    assert_eq!(machine, Machine::End(1));
}
