// Uses every feature without `std`, an allocator or a name from the prelude.

#[cfg(not(feature = "renamed"))]
use ::enumaton as runtime;
#[cfg(feature = "renamed")]
use ::renamed as runtime;

use ::core::fmt::Debug as Dump;
use ::core::option::Option::{self, None as Nothing, Some as Just};
use ::core::result::Result::{self as Outcome, Err as Failed, Ok as Fine};
use ::core::{assert, assert_eq, cmp::Eq as Total, cmp::PartialEq as Partial};
use runtime::{StateMachine, Text};

/// Text with every key, and variants named as associated types are.
#[derive(Dump, Partial, Total, Text)]
#[text(rename_all = "kebab-case", conversions, help)]
#[cfg_attr(feature = "renamed", text(crate = ::renamed))]
pub enum Command<T, const N: u8 = 1> {
    /// A name.
    #[text(alias = "e")]
    Error,
    /// A tuple.
    Err(T, #[text(default = N)] u8),
    /// Keys.
    Output {
        /// A raw name.
        r#type: Option<u8>,
        /// Not printed.
        #[text(skip)]
        secret: u8,
    },
    /// A template.
    #[text("#{0:02x}/{1:>3}")]
    Kind(u8, char),
    /// Nobody should hear of this one from generated code.
    #[deprecated]
    Old(),
    /// The rest.
    #[text(other)]
    Other(char),
}

/// Text without fields.
#[derive(Dump, Partial, Total, Text)]
#[cfg_attr(feature = "renamed", text(crate = ::renamed))]
#[repr(u8)]
pub enum Level {
    /// Out of order.
    High = 9,
    /// Counted on.
    Higher,
    /// The least.
    Low = 1,
}

/// A struct, with a field that is less public than it is.
#[derive(Dump, Partial, Total, Text)]
#[cfg_attr(feature = "renamed", text(crate = ::renamed))]
pub struct Reading<T> {
    /// Left out.
    pub level: Option<Level>,
    span: Span<T>,
}

#[derive(Dump, Partial, Total, Text)]
#[text("{0}..{1}")]
#[cfg_attr(feature = "renamed", text(crate = ::renamed))]
struct Span<T>(T, T);

/// A struct without fields.
#[derive(Dump, Partial, Total, Text)]
#[cfg_attr(feature = "renamed", text(crate = ::renamed))]
pub struct Blank;

/// A table.
#[derive(Dump, Partial, Total, StateMachine)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[machine(explain, scan)]
pub enum Switch {
    /// Named as an associated type is.
    #[on(Flip => Output, Move => stay)]
    Error,
    /// And another.
    #[on(Flip => Error, Move => Kind)]
    Output,
    /// Nobody should hear of this one from generated code.
    #[deprecated]
    #[state(terminal)]
    Kind,
}

/// Tables over bytes.
#[derive(Dump, Partial, Total, StateMachine)]
#[machine(scan, event = u8, output = u8)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[machine(typestate)]
pub enum Word {
    /// Gives the byte.
    #[on(first @ (b'a'..=b'z' | b'_') => (Inside, first), _ => stay)]
    Between,
    /// Gives a constant.
    #[on(b' ' => (Between, 0), 0 => reject, _ => stay)]
    Inside,
}

/// A value that has nothing to drop, and no `Default`.
#[derive(Dump, Partial, Total)]
pub struct Coin(pub u8);

/// A flat machine with no output, and each sort of body.
#[derive(Dump, Partial, Total, StateMachine)]
#[machine(explain, typestate, context = u8, on_transition = |_, _| { *ctx += 1 })]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[events(Insert(u8), Turn)]
pub enum Slot {
    /// Refuses behind a guard.
    #[on(Insert(worth) if worth > *ctx => reject("too dear"), Insert(worth) => Held(Coin(worth)), Turn => stay)]
    Empty,
    /// Branches.
    #[state(enter = { *ctx += _0.0 })]
    #[on(
        Insert(worth) => { _0.0 += worth; stay }
        Turn => match _0.0 { 0 => Empty, 1 => stay, _ => if *ctx > 9 { Kept(_0) } else { stay } },
    )]
    Held(Coin),
    /// The end.
    #[state(terminal)]
    #[on(Turn if _0.0 > 9 => stay)]
    Kept(Coin),
}

/// Typed steps that need no enum.
#[derive(Dump, Partial, Total, StateMachine)]
#[machine(typestate(derive(Partial, Total)))]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[events(Shut { notches: u8 }, Turn)]
#[on(_ => reject)]
pub enum Latch<T> {
    /// Carries.
    #[on(Shut { notches } => Shut { key: _0, notches })]
    Open(T),
    /// Branches.
    #[on(Turn => if *notches > 3 { Error } else { Open(key) })]
    Shut {
        /// A parameter.
        key: T,
        /// A number.
        notches: u8,
    },
    /// Named as an associated type is.
    #[deprecated]
    #[state(terminal)]
    Error,
}

/// Code that the derive has rustc check.
#[derive(Dump, Partial, Total, StateMachine)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[machine(typestate(derive(Partial, Total)))]
#[events(Set(Option<u8>), #[cfg(test)] Inspect)]
#[verify(Off always reachable)]
#[on(_ => Off)]
pub enum Dial {
    /// Conditions, macros and a panic.
    #[on(Set(Just(to)) => match to {
        #[cfg(test)]
        0 => stay,
        1 => ::core::unreachable!("never {}", to),
        _ => { assert!(*_0 != to); At(_0) }
    })]
    At(u8),
    /// The end.
    #[state(terminal)]
    Off,
}

/// The context.
#[derive(Dump)]
pub struct Tally<'a>(pub &'a mut u8);

/// The error.
#[derive(Dump, Partial, Total)]
pub struct Failure;

impl<K, E> ::core::convert::From<runtime::Rejected<K, E>> for Failure {
    fn from(_: runtime::Rejected<K, E>) -> Self {
        Self
    }
}

const fn at_most(number: u8, limit: u8) -> Outcome<u8, Failure> {
    if number <= limit { Fine(number) } else { Failed(Failure) }
}

/// A child.
#[derive(Dump, Partial, Total, StateMachine)]
#[machine(explain, event = ParentEvent, context = Tally<'_>, error = Failure, output = u8)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
pub enum Child {
    /// Counts down.
    #[on(Tick if *_0 > 0 => { *_0 -= 1; (stay, *_0) } Tick => Over, _ => reject)]
    Counting(u8),
    /// The end.
    #[state(terminal)]
    Over,
}

/// A statechart.
#[derive(Dump, Partial, Total, StateMachine)]
#[machine(explain, typestate, async, context = Tally<'_>, error = Failure, output = u8)]
#[machine(on_transition = |from, to| assert!(from != to))]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[events(Start { ticks: u8 }, Tick, Pause(u8), Shift(u8, u8))]
#[group(Busy = Running | Paused, enter = *ctx.0 += 10, exit = *ctx.0 += 20)]
#[verify(Ended only after Running)]
#[on(_ => reject)]
pub enum Parent<T> {
    /// The start.
    #[on(Start { ticks } => Running { child: Child::Counting(at_most(ticks, 9)?), load: _0 })]
    Idle(T),
    /// Holds the child.
    #[state(done = Ended, exit = *ctx.0 += ::core::future::ready(1).await)]
    #[state(after(::core::time::Duration::from_secs(1)) => Tick)]
    #[on(Pause(0) => reject, Pause(_) => Paused(child, load))]
    Running {
        /// The child.
        #[nested]
        child: Child,
        /// Carried along.
        load: T,
    },
    /// History.
    #[on(Shift(by, limit) => move { (Running { child: _0, load: _1 }, at_most(by, limit)?) } else Ended)]
    Paused(Child, T),
    /// The end.
    #[state(terminal)]
    Ended,
}

/// Checks that what is written matches what is left of a string.
struct Expected(&'static ::core::primitive::str);

impl ::core::fmt::Write for Expected {
    fn write_str(&mut self, text: &::core::primitive::str) -> ::core::fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(::core::fmt::Error)?;
        Fine(())
    }
}

/// Runs in time.
#[derive(Dump, Partial, Total, StateMachine)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[group(Hot = Heating | Boiling, after(::core::time::Duration::from_secs(9)) => Pour)]
#[on(Pour => Poured, _ => reject)]
#[machine(explain, scan)]
pub enum Kettle {
    /// Repeats, defers and moves on by itself.
    #[state(every(::core::time::Duration::from_secs(1)) => Warm, then if *_0 > 1 => Boiling)]
    #[on(Warm => { *_0 += 1; stay }, Pour => defer)]
    Heating(u8),
    /// Inherits, and has timers of its own.
    #[on(every(::core::time::Duration::from_secs(1)) => stay, after(::core::time::Duration::MAX) => Poured)]
    Boiling,
    /// Is passed through.
    #[state(then => Heating(0))]
    Poured,
}

/// Wider than clippy likes a function to be.
#[derive(Dump, Partial, Total, StateMachine)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[machine(explain, typestate, context = u8)]
#[events(Sample(u8, u8, u8, u8, u8, u8), Wiring { a: u8, b: bool, c: bool, d: bool, e: bool, f: bool, g: bool })]
pub enum Bus {
    /// Binds a variable, whose probe must not look unreachable.
    #[on(Sample(first, ..) => Heard(first), Wiring { a, .. } if a > 0 => stay, _ => reject)]
    Silent,
    /// The end.
    #[state(terminal)]
    Heard(u8),
}

/// Has no event at all.
#[derive(Dump, Partial, Total, StateMachine)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[on(every(::core::time::Duration::from_secs(50)) => Dark)]
pub enum Beacon {
    /// Waits.
    #[on(after(::core::time::Duration::from_secs(1)) => Lit(1))]
    Dark,
    /// Counts.
    #[on(after(::core::time::Duration::from_secs(*_0)) => if *_0 > 3 { Dark } else { Lit(*_0 + 1) })]
    Lit(u64),
}

/// Lists where each state can go.
#[derive(Debug, Clone, Copy, StateMachine)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[machine(kind(derive(::core::default::Default)))]
pub enum Parcel {
    /// Waits.
    #[state(to = Delivered)]
    Posted(u8),
    /// Has arrived.
    #[state(terminal)]
    Delivered,
}

/// Ends early, and hands an event on.
#[derive(Debug, Clone, Copy, StateMachine)]
#[cfg_attr(feature = "renamed", machine(crate = ::renamed))]
#[machine(generics(I: ::core::iter::Iterator<Item = u8>), context = I, output = u8)]
#[machine(error = ReaderKind, rejected = |refused| refused.state, on_event = |_event| _ = ctx.size_hint())]
pub enum Reader {
    /// Waits for a length.
    #[on(Read => {
        let Just(length) = ctx.next() else { return stay };
        Skipping(length).then(Read)
    })]
    Idle,
    /// Passes over bytes.
    #[on(Read => {
        if *_0 == 0 {
            return (Idle, 0);
        }
        Skipping(*_0 - 1).then(Read)
    })]
    Skipping(u8),
}

fn assert_text<T>(subject: T, text: &'static ::core::primitive::str)
where
    T: Dump + Partial + ::core::fmt::Display + ::core::str::FromStr,
{
    let mut expected = Expected(text);
    assert!(::core::fmt::write(&mut expected, ::core::format_args!("{subject}")).is_ok());
    assert!(expected.0.is_empty());
    assert_eq!(T::from_str(text).ok(), Just(subject));
}

fn finish<T>(future: impl ::core::future::Future<Output = T>) -> ::core::task::Poll<T> {
    let mut context = ::core::task::Context::from_waker(::core::task::Waker::noop());
    ::core::future::Future::poll(::core::pin::pin!(future), &mut context)
}

/// Runs all of the above.
///
/// # Panics
///
/// If any of it misbehaves.
pub fn exercise() {
    assert_text::<Command<char>>(Command::Err('\n', 2), r#"err "\n" 2"#);
    assert_text::<Command<char>>(Command::Output { r#type: Just(1), secret: 0 }, "output type=1");
    assert_text::<Command<char>>(Command::Kind(10, 'é'), "#0a/  é");
    assert_text::<Command<char>>(Command::Other('e'), r#""e""#);
    assert_eq!(::core::iter::Iterator::count(Command::<char>::completions("ERR")), 2);
    assert_eq!(Command::<char>::Error.description(), "A name.");
    assert_text(Reading { level: Nothing, span: Span('a', 'z') }, "span=a..z");
    assert_text(Blank, "");
    assert_eq!(Level::from_repr(10), Just(Level::Higher));

    let mut switch = Switch::Error;
    assert!(switch.r#move().is_ok() && switch.flip().is_ok());
    assert!(switch.scan(&[SwitchEvent::Flip; 10]).is_ok());
    assert_text(switch, "Output");

    let mut words = 0;
    let count = |_, first| words += ::core::convert::identity::<u8>(first) / b'a';
    assert!(Word::Between.scan(b"a line of some words", count).is_ok() && words == 5);

    let (mut slot, mut credit) = (Slot::Empty, 5);
    let refusal = slot.why_not(&SlotEvent::Insert(6), &credit);
    assert_eq!(refusal.and_then(|refusal| refusal.reason()), Just("too dear"));
    assert!(slot.insert(6, &mut credit).is_err() && slot.insert(4, &mut credit).is_ok());
    assert!(slot.turn(&mut credit).is_ok());
    assert_eq!((slot, credit), (Slot::Kept(Coin(4)), 11));

    let mut dial = Dial::At(3);
    assert!(dial.set(Just(2)).is_ok() && dial.is_at() && dial.set(Nothing).is_ok());
    assert_text(dial, "Off");

    assert_eq!(LatchOpen('x').shut(3).turn(), LatchShutTurn::Open(LatchOpen('x')));

    let mut runner = runtime::Runner::new(Kettle::Heating(1));
    assert!(runner.push(KettleEvent::Pour).is_ok());
    let steps = [0, 1, 1].map(|now| {
        runtime::Runner::step(&mut runner, ::core::time::Duration::from_secs(now), &mut ())
    });
    assert_eq!(steps, [Nothing, Just(Fine(())), Just(Fine(()))]);
    assert_text(runner.into_parts().0, "Heating 0");

    let (mut count, mut parent) = (0, Parent::Idle('x'));
    let tally = &mut Tally(&mut count);
    let gave = |given| ::core::task::Poll::Ready(Fine(given));
    assert_eq!(finish(parent.start(1, tally)), gave(Nothing));
    assert!(parent.scheduled_event(tally).is_some() && parent.is_busy());
    assert!(::core::iter::Iterator::eq(parent.allowed_events(tally), ["Tick", "Pause"]));
    assert_eq!(finish(parent.tick(tally)), gave(Just(0)));
    assert_eq!(finish(parent.pause(1, tally)), gave(Nothing));
    assert_eq!(finish(parent.shift(2, 3, tally)), gave(Just(2)));
    assert_eq!(finish(parent.tick(tally)), gave(Nothing));
    assert_eq!(count, 32);
    assert_text(parent, "Ended");
}
