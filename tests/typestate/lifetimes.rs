use std::borrow::Cow;

use enumaton::{Rejected, StateMachine};
use enumaton_suite::block_on;

/// Each sort of step, with a lifetime of the enum's, with elided ones, and with an error that borrows.
macro_rules! borrowing {
    ($name:ident, [$($own:lifetime)?], $error:ty) => {
        #[test]
        fn $name() {
            #[derive(StateMachine)]
            #[machine(typestate, async, error = $error)]
            #[events(Load(&$($own)? T), Check(&$($own)? T), Name(&$($own)? str), Clear)]
            #[on(_ => reject)]
            enum Tray<$($own,)? T: Clone> {
                #[on(Load(load) => Full(load.clone()), Check(_) if true => stay)]
                #[on(Name(_) => stay, Clear => stay)]
                Empty,
                #[on(Clear => Empty, Name(_) if true => stay)]
                Full(T),
                #[state(terminal, external)]
                Named($(&$own str)?),
            }

            let load = 7;
            let Ok(empty) = block_on(TrayEmpty.check(&load)) else { panic!("it accepts") };
            let Ok(full) = block_on(empty.load(&load)) else { panic!("it accepts") };
            let Ok(full) = block_on(full.name("seven")) else { panic!("it accepts") };
            assert_eq!(full.0, 7);
            assert!(block_on(full.clear()).is_ok());
        }
    };
}

struct Failure;

impl<Kind, Event> From<Rejected<Kind, Event>> for Failure {
    fn from(_: Rejected<Kind, Event>) -> Self {
        Self
    }
}

borrowing!(an_async_step_with_an_error_borrows_for_the_enums_lifetime, ['a], Failure);
borrowing!(or_for_the_call, [], Failure);
borrowing!(and_the_error_may_hold_the_event, ['a], Rejected<TrayKind, TrayEvent<'a, T>>);
borrowing!(also_for_the_call, [], Rejected<TrayKind, TrayEvent<'_, T>>);

#[test]
fn an_outcome_borrows_from_serdes_input_only_as_its_structs_do() {
    #[derive(serde::Serialize, StateMachine)]
    #[machine(typestate(derive(serde::Deserialize)))]
    enum Note<'a> {
        #[on(Fold => if text.is_empty() { Blank } else { stay })]
        Lent { text: &'a str },
        #[state(external)]
        #[on(Fold => if text.is_empty() { Blank } else { stay })]
        Kept {
            text: Cow<'a, str>,
            #[serde(skip)]
            _source: &'a str,
        },
        #[state(terminal)]
        Blank,
    }

    let input = String::from(r#"{"Lent":{"text":"hi"}}"#);
    let read = serde_json::from_str(&input).unwrap();
    assert!(matches!(read, NoteLentFold::Lent(NoteLent { text: "hi" })));
    let read = serde_json::from_reader(&br#"{"Kept":{"text":"hi"}}"#[..]).unwrap();
    assert!(matches!(read, NoteKeptFold::Kept(kept) if kept.text == "hi"));
}

#[test]
fn a_lifetime_is_found_inside_a_functions_type() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    #[events(Ask(fn() -> &'b str), Lend(&dyn Fn(&str) -> &'c str), Trim(for<'d> fn(&'d str) -> &'d str), Keep(fn() -> &'a str))]
    #[on(_ => reject)]
    enum Oracle<'a> {
        #[on(Ask(ask) => At(ask().len()), Lend(ask) => At(ask("").len()), Trim(trim) => At(trim(" a").len()))]
        #[on(Keep(ask) => Kept(ask))]
        At(usize),
        #[on(Trim(_) if true => At(_0().len()))]
        Kept(fn() -> &'a str),
    }

    assert_eq!(OracleAt(0).ask(|| "four").0, 4);
    assert_eq!(OracleAt(0).lend(&|_| "two").0, 3);
    assert_eq!(OracleAt(0).trim(str::trim).0, 1);
    assert_eq!(OracleAt(0).keep(|| "ab").trim(str::trim).ok().unwrap().0, 2);
}
