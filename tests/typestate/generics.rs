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
    #[state(exit = std::hint::spin_loop())]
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

    assert_eq!(ConvertGiven(7_u8).go::<u32>().0, 7);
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

#[test]
fn a_plain_step_needs_only_the_parameters_that_it_names() {
    trait Codec<Wire> {}

    #[derive(StateMachine)]
    #[machine(typestate)]
    enum Pump<I: Iterator<Item = Item>, Item, C: Codec<Item> + Default, Error, const N: usize> {
        #[on(Go => Primed)]
        Dry,
        #[on(Go => Broken(None))]
        Primed,
        #[state(terminal)]
        Broken(Option<std::io::Error>),
        #[state(external)]
        #[on(Go => Drawn(_0.next()))]
        Wet(std::iter::Peekable<I>),
        #[state(terminal)]
        Drawn(Option<Item>),
        #[state(terminal, external)]
        Rest([C; N], Error),
    }

    assert!(PumpDry.go().go().0.is_none());
    assert_eq!(PumpWet("ab".chars().peekable()).go().0, Some('a'));
}

#[test]
fn code_that_depends_on_a_parameter_without_naming_it_gets_the_callers() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    enum Direct<T> {
        #[on(Go => Sized(Self::WIDTH))]
        Start,
        #[state(terminal)]
        Sized(usize),
        #[state(terminal, external)]
        Holding(T),
    }

    impl<T> Direct<T> {
        const WIDTH: usize = size_of::<T>();
    }

    #[derive(StateMachine)]
    #[machine(typestate)]
    enum Passing<T> {
        #[on(Go => Through(None))]
        Start,
        #[state(then => Sized(size_of_val(_0)))]
        Through(Option<T>),
        #[state(terminal)]
        Sized(usize),
    }

    assert_eq!((DirectStart.go::<u64>().0, PassingStart.go::<u64>().0), (8, 16));
}

#[test]
fn bounds_that_other_states_imply_are_kept_and_none_is_invented() {
    #[derive(StateMachine)]
    #[machine(typestate, on_transition = |_, _| std::hint::spin_loop())]
    enum Lines<'a, 'b, T> {
        #[on(Go => Swapped(_1, _0))]
        Pair(&'a str, &'b str),
        #[state(terminal)]
        Swapped(&'b str, &'a str),
        #[state(terminal, external)]
        Many(&'a [&'b str]),
        #[state(external)]
        #[on(Go => stay)]
        #[state(terminal)]
        Either(Result<&'a str, T>),
    }

    fn stay<T>(either: LinesEither<'static, T>) -> LinesEither<'static, T> {
        either.go()
    }

    assert_eq!((LinesPair("a", "b").go().0, stay(LinesEither(Err(1))).0), ("b", Err(1)));
}

#[test]
fn a_format_string_may_name_a_constant() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    enum Ruler<const N: usize> {
        #[on(Print => Said(format!("{N}")), Pad => Said(format!("{:N$}", 1)), Quote => Said(format!("{{N}}{}", 1)))]
        Quiet,
        #[state(terminal)]
        Said(String),
    }

    let said = [RulerQuiet.print::<3>().0, RulerQuiet.pad::<3>().0, RulerQuiet.quote().0];
    assert_eq!(said, ["3", "  1", "{N}1"]);
}

#[test]
fn a_body_sees_no_stand_in() {
    use std::any::{type_name, type_name_of_val};

    #[derive(StateMachine)]
    #[machine(typestate)]
    #[events(Ask, Load(T))]
    #[on(_ => reject)]
    enum Sure<T> {
        #[on(whole @ Ask => Said(type_name_of_val(&whole)), Load(load) => Held(load))]
        Quiet,
        #[state(terminal)]
        Said(&'static str),
        #[state(terminal)]
        Held(T),
    }

    #[derive(StateMachine)]
    #[machine(typestate, error = Box<dyn std::error::Error>)]
    enum Fallible<T> {
        #[on(Ask => Said(type_name::<T>()))]
        Quiet,
        #[state(terminal)]
        Said(&'static str),
        #[state(terminal, external)]
        Held(T),
    }

    assert_eq!(SureQuiet.ask::<u8>().0, type_name::<SureEvent<u8>>());
    let said: Result<_, enumaton::Stopped<Fallible<u8>, Box<dyn std::error::Error>>> =
        FallibleQuiet.ask();
    assert_eq!(said.ok().unwrap().0, "u8");
}
