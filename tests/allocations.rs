//! What promises not to allocate.

use std::fmt::Write;
use std::time::Duration;

use enumaton::{Runner, StateMachine, Text};

#[derive(Debug, PartialEq, Text)]
enum Command {
    Quit,
    Move {
        x: i32,
        letter: char,
    },
    Say(String),
    #[text("{0} to {1}")]
    Route(String, String),
}

#[derive(Text)]
#[text(omit(from_str))]
enum Nested {
    Run(Command),
    #[text("!{0:>900}")]
    Not(Box<Self>),
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(explain)]
#[events(Open(String), Mute)]
enum Line {
    #[on(Open(name) => Open { name }, Mute => reject)]
    Closed,
    #[on(Mute => Muted { name }, Open(_) => reject)]
    Open { name: String },
    #[state(terminal)]
    Muted { name: String },
}

fn allocations(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).count_total
}

#[test]
fn stepping_allocates_nothing() {
    let (mut line, first, second) = (Line::Closed, "first".to_owned(), "second".to_owned());
    let steps = || {
        line.open(first).unwrap();
        line.open(second).unwrap_err();
        line.mute().unwrap();
    };
    assert_eq!(allocations(steps), 0);
}

#[test]
fn explaining_allocates_nothing() {
    let mut text = String::with_capacity(100);
    let asking = || {
        Line::Closed.allowed_events().for_each(|name| text += name);
        write!(text, ": {}", Line::Closed.why_not(&LineEvent::Mute).unwrap()).unwrap();
    };
    assert_eq!(allocations(asking), 0);
    assert_eq!(text, "Open: state Closed never takes Mute; it takes Open");
}

#[test]
fn scanning_allocates_nothing() {
    #[derive(StateMachine)]
    #[machine(scan, event = u8, output = ())]
    enum Lines {
        #[state(terminal)]
        #[on(b'\n' => (stay, ()), _ => stay)]
        Counting,
    }

    let mut count = 0;
    assert_eq!(allocations(|| Lines::Counting.scan(&[b'\n'; 200], |_, ()| count += 1).unwrap()), 0);
    assert_eq!(count, 200);
}

#[test]
fn running_allocates_nothing() {
    #[derive(Debug, StateMachine)]
    enum Gate {
        #[state(after(Duration::from_secs(1)) => Lift)]
        #[on(Pass => defer, Lift => Up)]
        Down,
        #[on(Pass => Down, Lift => reject)]
        Up,
    }

    let mut names = String::with_capacity(20);
    let running = || {
        let mut runner = Runner::new(Gate::Down);
        runner.push(GateEvent::Pass).unwrap();
        let steps = [0, 1, 1].map(|now| runner.step(Duration::from_secs(now), &mut ()));
        assert_eq!(steps, [None, Some(Ok(())), Some(Ok(()))]);
        runner.timers().for_each(|(name, _)| write!(names, "{name}").unwrap());
        let restored = Runner::restore(Gate::Down, [(&names, Some(Duration::MAX))]);
        assert_eq!((restored.deadline(), restored.waiting().count()), (Some(Duration::MAX), 0));
    };
    assert_eq!(allocations(running), 0);
}

#[test]
fn printing_allocates_nothing() {
    let values =
        [Command::Say("a \"b\"\n".repeat(200)), Command::Route("a to b".into(), "c".into())];
    let mut text = String::with_capacity(10_000);
    let printing = || {
        values.iter().for_each(|value| write!(text, "{value:>40}").unwrap());
        write!(text, "{} {}", Line::GRAPH.mermaid(), Line::GRAPH.dot()).unwrap();
    };
    assert_eq!(allocations(printing), 0);
}

#[test]
fn a_struct_prints_and_reads_without_allocating() {
    #[derive(Debug, PartialEq, Text)]
    struct Step {
        note: Option<char>,
        command: Command,
    }

    let step = Step { note: None, command: Command::Move { x: 1, letter: ' ' } };
    let mut text = String::with_capacity(100);
    assert_eq!(allocations(|| write!(text, "{step:>60}").unwrap()), 0);
    assert_eq!(allocations(|| assert_eq!(text.parse(), Ok(step))), 0);
}

#[test]
fn printing_durations_pointers_and_separated_lists_allocates_nothing() {
    #[derive(Text)]
    enum Plan {
        Retry(#[text(separator = ",")] Vec<Box<str>>, Box<Duration>),
    }

    let plan = Plan::Retry(vec!["a,".repeat(400).into(), "".into()], Box::new(Duration::MAX));
    let mut text = String::with_capacity(10_000);
    assert_eq!(allocations(|| write!(text, "{plan}").unwrap()), 0);
}

#[test]
fn printing_a_long_nested_value_allocates_nothing() {
    let innermost = Nested::Run(Command::Say("a \"b\"\n".repeat(200)));
    let value = (0..20).fold(innermost, |inner, _| Nested::Not(Box::new(inner)));
    let mut text = String::with_capacity(10_000);
    assert_eq!(allocations(|| write!(text, "{value:>40}").unwrap()), 0);
}

#[test]
fn reading_allocates_only_what_the_fields_hold() {
    for (text, count) in
        [("quit", 0), (r#" MOVE letter="\n" x=1"#, 0), (r#"say "a\tb""#, 1), ("a to b", 2)]
    {
        assert_eq!(allocations(|| drop(text.parse::<Command>().unwrap())), count, "{text}");
    }
}

#[test]
fn an_unknown_name_and_its_message_allocate_nothing() {
    let mut message = String::with_capacity(100);
    let failing = || write!(message, "{}", "qiut".parse::<Command>().unwrap_err()).unwrap();
    assert_eq!(allocations(failing), 0);
    assert_eq!(message, "unknown name `qiut`; did you mean `Quit`?");
}
