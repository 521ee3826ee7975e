use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use enumaton::{StateMachine, Text};
use enumaton_suite::{Drops, ForeignEvent, Payload, implements};

#[test]
fn inferred_events_are_the_names_in_order_of_first_use() {
    #[derive(StateMachine)]
    #[on(Reset => Idle)]
    enum Motor {
        #[on(Start => Running, MotorEvent::Stop => reject)]
        Idle,
        #[on(Stop | Start => Idle)]
        Running,
    }

    assert!(Motor::Idle.stop().is_err());
    assert_eq!(MotorEvent::VARIANTS, [MotorEvent::Reset, MotorEvent::Start, MotorEvent::Stop]);
    assert!(implements!(MotorEvent: Copy + Eq + Hash + Debug + Display + FromStr + Text));
}

#[test]
fn declared_events_take_attributes_and_may_repeat_derives() {
    #[derive(StateMachine)]
    #[machine(event = Signal)]
    #[events(
        #![derive(Clone, std::fmt::Debug, Default, PartialOrd, Text)]
        #![cfg_attr(test, derive(Copy))]
        #![text(rename_all = "UPPERCASE")]
        /// Hangs up.
        #[default]
        Hup,
        #[text(alias = "9")]
        #[event(method = terminate)]
        Kill,
    )]
    enum Process {
        #[on(Hup => stay, Kill => Dead)]
        Alive,
        #[state(terminal)]
        Dead,
    }

    assert_eq!(("9".parse(), Signal::default().to_string()), (Ok(Signal::Kill), "HUP".to_owned()));
    assert!(Signal::Hup < Signal::Kill);
    assert!(Process::Alive.terminate().is_ok());
}

#[test]
fn an_event_enum_has_the_traits_that_its_fields_allow() {
    #[derive(StateMachine)]
    #[events(Opaque(Payload))]
    enum Neither {
        #[on(Opaque(payload) => { drop(payload); Only })]
        Only,
    }

    #[derive(StateMachine)]
    #[events(Raw([u8; 2]), Twice { inner: Box<Self> })]
    enum Partly {
        #[on(Raw([0, _]) => reject, _ => Only)]
        Only,
    }

    Neither::Only.opaque(Drops::default().payload(1));
    assert!(!implements!(NeitherEvent: Debug) && !implements!(NeitherEvent: Display));
    assert!(
        !implements!(PartlyEvent: Display)
            && !implements!(PartlyEvent: FromStr)
            && !implements!(PartlyEvent: Clone)
    );
    let event = PartlyEvent::Twice { inner: Box::new(PartlyEvent::Raw([1, 2])) };
    assert_eq!(format!("{event:?}"), "Twice { inner: Raw([1, 2]) }");
    Partly::Only.twice(Box::new(event));
}

#[test]
fn an_event_enum_from_another_crate_needs_no_import() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = enumaton_suite::ForeignEvent)]
    #[on(Close => Closed, _ => reject)]
    enum Port {
        #[on(Open => Reading(0))]
        Closed,
        #[on(Data(byte) => { *_0 += byte; stay })]
        Reading(u8),
    }

    let mut port = Port::Closed;
    assert_eq!(port.handle(ForeignEvent::Data(1)).unwrap_err().event, ForeignEvent::Data(1));
    port.handle(ForeignEvent::Open).unwrap();
    port.handle(ForeignEvent::Data(5)).unwrap();
    assert_eq!(port, Port::Reading(5));
}

#[test]
fn characters_are_events() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = char)]
    #[on(' ' | '\n' => Between)]
    enum Lexer {
        #[on(digit @ '0'..='9' => Number(digit as u32 - 48), ' ' => stay, _ => reject)]
        Between,
        #[on(digit @ '0'..='9' => Number(*_0 * 10 + digit as u32 - 48), c if c.is_alphabetic() => reject, ..' ' | '!'.. => stay)]
        Number(u32),
    }

    let mut lexer = Lexer::Between;
    " 4_2".chars().for_each(|character| lexer.handle(character).unwrap());
    assert_eq!(lexer, Lexer::Number(42));
    assert_eq!(lexer.handle('x').unwrap_err().event, 'x');
}

#[test]
fn bytes_and_strings_are_events_and_constants_match_them() {
    const START: u8 = 2;

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = u8)]
    enum Frame {
        #[on(START => Inside, _ => stay)]
        Outside,
        #[on(0..=127 => stay, 128..=u8::MAX => Outside)]
        Inside,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = &str)]
    enum Shell {
        #[on("exit" | "quit" => Gone, line => Prompt(line.len()))]
        Prompt(usize),
        #[state(terminal)]
        Gone,
    }

    let (mut frame, mut shell) = (Frame::Outside, Shell::Prompt(0));
    [1, 2, 3].into_iter().for_each(|byte| frame.handle(byte).unwrap());
    shell.handle(&String::from("ls")).unwrap();
    assert_eq!((frame, &shell), (Frame::Inside, &Shell::Prompt(2)));
    shell.handle("quit").unwrap();
    assert_eq!(shell.handle("ls").unwrap_err().event, "ls");
}

#[test]
fn a_reference_to_an_enum_is_an_event() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = &Option<String>)]
    enum Last {
        #[on(Some(text) if !text.is_empty() => Seen(text.len()), Some(_) | None => stay)]
        Seen(usize),
    }

    let mut last = Last::Seen(0);
    last.handle(&Some("abc".into())).unwrap();
    assert_eq!(last, Last::Seen(3));
}
