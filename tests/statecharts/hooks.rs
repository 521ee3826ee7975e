use std::panic::{AssertUnwindSafe, catch_unwind};

use enumaton::StateMachine;

use crate::{Failure, Log, works};

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Log, error = Failure)]
#[machine(on_transition = |from, to| ctx.note(format!("{from} to {to}")))]
#[events(Raise(bool), Consume(bool), Again, Touch)]
#[on(_ => reject)]
enum Flag {
    #[state(enter = ctx.note(format!("enter Down {name}")), exit = { name.push('!'); ctx.note("exit Down") })]
    #[on(
        Raise(is_fine) => { ctx.note("body"); works(is_fine)?; Up(name) }
        Consume(is_fine) => move { ctx.note("block"); works(is_fine)?; Up(name) } else Lost,
        Again => Down { name },
        Touch => stay,
    )]
    Down { name: String },

    #[state(terminal, enter = { assert_ne!(_0, "bomb!"); ctx.note(format!("enter Up {_0}")) })]
    Up(String),

    #[state(terminal, enter = ctx.note("enter Lost"))]
    Lost,
}

fn down(name: &str) -> (Flag, Log) {
    (Flag::Down { name: name.into() }, Log::default())
}

#[test]
fn the_order_is_body_exit_change_entry_observer() {
    let (mut flag, mut log) = down("a");
    flag.raise(true, &mut log).unwrap();
    assert_eq!(log.take(), "body, exit Down, enter Up a!, Down to Up");
}

#[test]
fn a_failed_body_and_stay_run_no_hook() {
    let (mut flag, mut log) = down("a");
    assert_eq!(flag.raise(false, &mut log), Err(Failure::Broken));
    flag.touch(&mut log).unwrap();
    assert_eq!((flag, log.take()), (down("a").0, "body".into()));
}

#[test]
fn naming_the_current_state_leaves_and_enters_it() {
    let (mut flag, mut log) = down("a");
    flag.again(&mut log).unwrap();
    assert_eq!(log.take(), "exit Down, enter Down a!, Down to Down");
}

#[test]
fn a_move_rule_exits_before_its_block_and_enters_where_it_ends() {
    let (mut flag, mut log) = down("a");
    flag.consume(true, &mut log).unwrap();
    assert_eq!(log.take(), "exit Down, block, enter Up a!, Down to Up");

    let (mut flag, mut log) = down("a");
    assert_eq!(flag.consume(false, &mut log), Err(Failure::Broken));
    assert_eq!(
        (flag, log.take()),
        (Flag::Lost, "exit Down, block, enter Lost, Down to Lost".into())
    );
}

#[test]
fn the_first_state_is_entered_on_request_and_not_observed() {
    let (mut flag, mut log) = down("a");
    flag.run_entry_hooks(&mut log);
    assert_eq!(log.take(), "enter Down a");
}

#[test]
fn a_panic_in_an_entry_hook_leaves_the_new_state() {
    let (mut flag, mut log) = down("bomb");
    assert!(catch_unwind(AssertUnwindSafe(|| flag.raise(true, &mut log))).is_err());
    assert_eq!(flag, Flag::Up("bomb!".into()));
}

#[test]
fn a_panic_in_an_exit_hook_leaves_the_old_state() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Mine {
        #[state(exit = assert!(_0.is_empty()))]
        #[on(Step => Spent(_0))]
        Armed(String),
        #[state(terminal)]
        Spent(String),
    }

    let mut mine = Mine::Armed("data".into());
    assert!(catch_unwind(AssertUnwindSafe(|| mine.step())).is_err());
    assert_eq!(mine, Mine::Armed("data".into()));
}
