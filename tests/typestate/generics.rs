use std::borrow::Cow;
use std::fmt::{Debug, Display};

use enumaton::StateMachine;

#[derive(Debug, StateMachine)]
#[machine(typestate)]
#[events(Arm, Load(T), Name(&'a str), Fire(bool))]
#[on(_ => reject)]
enum Job<'a, T: Debug, U>
where
    U: Clone,
{
    #[on(Arm => Armed)]
    Idle,
    #[state(exit = ())]
    #[on(Load(load) => Loaded(load), Name(name) => Named(name))]
    Armed,
    #[on(Fire(true) => stay, Fire(false) => Idle)]
    Loaded(T),
    #[on(Arm if !_0.is_empty() => Armed)]
    Named(&'a str),
    #[state(terminal, external)]
    Both(&'a T, Option<U>),
}

#[test]
fn a_struct_has_only_its_parameters_and_a_step_needs_no_others() {
    let armed: JobArmed = JobIdle.arm();
    let loaded: JobLoaded<char> = armed.load('x');
    let JobLoadedFire::Loaded(JobLoaded('x')) = loaded.fire(true) else { panic!("it stays") };

    let name = String::from("borrowed");
    let named: JobNamed<'_> = JobArmed.name(&name);
    assert!(named.arm::<u8, ()>().is_ok());
    let job: Job<'_, u8, ()> = JobBoth(&1, None).into();
    assert_eq!(format!("{:?}", JobBoth::try_from(job).unwrap()), "JobBoth(1, None)");
}

#[test]
fn a_parameter_that_a_rule_names_stays_the_callers() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    enum Probe<T, const EXTRA: usize = 0> {
        #[on(Measure => Measured(size_of::<T>() + EXTRA))]
        Ready,
        #[state(terminal)]
        Measured(usize),
        #[state(terminal, external)]
        Holding([T; EXTRA]),
    }

    assert_eq!(ProbeReady.measure::<u32, 1>().0, 5);
}

#[test]
fn bounds_between_parameters_move_to_the_methods() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    enum Convert<'a, From: Into<To> + Copy, To, Text: ?Sized + ToOwned + Display = str>
    where
        Self: Sized,
    {
        #[on(Go => Done((*_0).into()))]
        Given(From),
        #[state(terminal)]
        Done(To),
        #[state(external)]
        #[on(Go => Shown(_0.iter().map(|text| (**text).to_string()).collect()))]
        Borrowed(#[text(skip)] Option<Cow<'a, Text>>),
        #[state(terminal)]
        Shown(String),
    }

    assert_eq!(ConvertGiven(7_u8).go::<u32, str>().0, 7);
}

#[test]
fn fields_may_differ_only_in_a_lifetime() {
    #[derive(StateMachine)]
    #[machine(typestate, context = dyn std::fmt::Write)]
    enum Pair<'a, 'b> {
        #[on(Split => { write!(ctx, "{_0}").unwrap(); if _0.is_empty() { Left(_0) } else { Right(_1) } })]
        Both(&'a str, &'b str),
        #[state(terminal)]
        Left(&'a str),
        #[state(terminal)]
        Right(&'b str),
    }

    let mut written = String::new();
    assert_eq!(format!("{:?}", PairBoth("a", "b").split(&mut written)), r#"Right(PairRight("b"))"#);
    assert_eq!(written, "a");
}
