//! The runner beside generics, borrowed events and macros.

use std::time::Duration;

use enumaton::{Runner, StateMachine};

use crate::{drain, secs};

#[derive(Debug, PartialEq)]
enum Input<'a> {
    Word(&'a str),
    Timeout,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = Input<'_>, output = &str, omit(display, from_str))]
#[on(_ => reject)]
enum Inner<'name> {
    #[state(after(secs(2)) => Timeout)]
    #[on(Word(_) => defer, Timeout => Ready)]
    Warming(&'name str),
    #[state(terminal)]
    #[on(Word(word) => (stay, word))]
    Ready,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = Input<'_>, output = &str, omit(display, from_str))]
#[on(_ => reject)]
enum Holder<Child> {
    #[state(after(secs(5)) => Timeout)]
    #[on(Timeout => Over)]
    Holding(#[nested] Child),
    #[state(terminal)]
    Over,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(event = Input<'_>, output = &str, omit(display, from_str))]
#[on(_ => reject)]
enum Outer<'name> {
    #[state(terminal)]
    Around(#[nested] Holder<Inner<'name>>),
}

#[test]
fn timers_and_deferral_reach_through_generic_and_borrowing_parents() {
    let (name, word) = (String::from("name"), String::from("word"));
    let mut runner = Runner::new(Outer::Around(Holder::Holding(Inner::Warming(&name))));
    runner.push(Input::Word(&word)).unwrap();
    let results = [0, 2, 5].map(|now| drain(|| runner.step(secs(now), &mut ())));
    assert_eq!(results, [vec![], vec![Ok(None), Ok(Some("word"))], vec![Ok(None)]]);
    assert_eq!(runner.machine(), &Outer::Around(Holder::Over));
}

macro_rules! countdown {
    ($period:expr, $is_over:expr) => {
        #[derive(Debug, PartialEq, StateMachine)]
        enum Countdown {
            #[state(every($period * 2) => Tick, then if $is_over => Zero)]
            #[on(Tick => { *left -= 1; stay })]
            Counting { left: u8 },
            #[state(terminal)]
            Zero,
        }
    };
}

countdown!(secs(1) + secs(1), *left == 0);

#[test]
fn a_macros_fragments_stay_whole() {
    let mut runner = Runner::new(Countdown::Counting { left: 2 });
    let mut now = Duration::ZERO;
    while runner.step(now, &mut ()).is_some() || !runner.machine().is_zero() {
        now = runner.deadline().unwrap_or(now);
    }
    assert_eq!(runner.entered_at(), Some(secs(8)));
}
