use enumaton::{StateMachine, Text};
use enumaton_suite::ForeignEvent;

use crate::{names, words};

#[test]
fn an_own_type_has_the_variants_that_rules_name() {
    #[derive(StateMachine)]
    #[machine(explain, event = ForeignEvent)]
    enum Port {
        #[on(Open => Up, _ => reject)]
        Down,
        #[on(Data(1..) => stay, Data(_) => reject, _ => Down)]
        Up,
    }

    assert_eq!(names(Port::Down.allowed_events()), "Open");
    assert_eq!(names(Port::Up.allowed_events()), "Open Data");
    let why = |event| words(Port::Down.why_not(&event));
    assert_eq!(why(ForeignEvent::Data(1)), "state Down never takes Data; it takes Open");
    assert_eq!(why(ForeignEvent::Close), "state Down never takes this event; it takes Open");
}

#[test]
fn an_own_type_with_text_has_its_printed_names() {
    #[derive(Text)]
    #[text(rename_all = "kebab-case")]
    enum Command<T> {
        ShutDown,
        SaveAs(T),
        r#Move,
    }

    #[derive(StateMachine)]
    #[machine(explain, event = &Command<T>)]
    enum Editor<T> {
        #[state(terminal)]
        #[on(SaveAs(_) => stay, r#Move => stay, _ => reject)]
        Open(T),
    }

    assert_eq!(names(Editor::Open(1).allowed_events()), "save-as move");
    assert_eq!(
        words(Editor::Open(1).why_not(&&Command::ShutDown)),
        "state Open is terminal, and refuses shut-down; it takes save-as and move"
    );
    assert_eq!(Editor::Open(1).why_not(&&Command::SaveAs(2)), None);
    assert_eq!(Editor::Open(1).why_not(&&Command::Move), None);
}

#[test]
fn a_constant_allows_the_variant_that_it_belongs_to() {
    #[derive(PartialEq)]
    enum Key {
        Return,
        Char(char),
        Function(u8),
    }

    impl Key {
        const ENTER: Self = Self::Return;
        const SPACE: Self = Self::Char(' ');
    }

    #[derive(StateMachine)]
    #[machine(explain, event = Key)]
    enum Prompt {
        #[on(ENTER | Key::SPACE => Typing, _ => reject)]
        Asleep,
        #[on(Return => Asleep, Char(_) | Function(_) => stay)]
        Typing,
    }

    assert_eq!(names(Prompt::Asleep.allowed_events()), "ENTER SPACE Return Char");
    assert!(Prompt::Asleep.why_not(&Key::Function(1)).is_some());
}

#[test]
fn a_type_without_variants_has_no_names() {
    #[derive(StateMachine)]
    #[machine(explain, event = &str)]
    enum Login {
        #[on("" => reject("say something"), word if word.len() > 3 => In, _ => reject)]
        Out,
        #[state(terminal)]
        In,
    }

    assert_eq!(names(Login::Out.allowed_events()), "");
    assert_eq!(words(Login::Out.why_not(&"")), "state Out refuses this event: say something");
    assert!(Login::Out.why_not(&"abc").unwrap().guards().eq(["word.len() > 3"]));
}

#[test]
fn events_and_contexts_may_borrow() {
    trait Policy {
        fn is_open(&self) -> bool;
    }

    impl Policy for bool {
        fn is_open(&self) -> bool {
            *self
        }
    }

    #[derive(StateMachine)]
    #[machine(explain, context = dyn Policy, output = &str)]
    #[events(Say(&str), Fill(&mut Vec<u8>), Stop)]
    enum Echo<'a> {
        #[state(terminal)]
        #[on(Say(text) if ctx.is_open() => (stay, text), Fill(_) if _0.is_empty() => stay, Stop => reject)]
        On(&'a str),
    }

    let text = String::from("hello");
    assert_eq!(names(Echo::On(&text).allowed_events(&true)), "Say");
    let refusal = Echo::On("").why_not(&EchoEvent::Say(&text), &false);
    drop(text);
    assert_eq!(words(refusal), "state On refuses Say: `ctx.is_open()` is false");
}

#[test]
fn a_qualified_name_in_capitals_is_named_too() {
    enum Key {
        F1,
        F(u8),
        Esc,
    }

    #[derive(StateMachine)]
    #[machine(explain, event = Key)]
    enum Menu {
        #[on(Key::F1 => Help, Key::F(2..) => Help, Key::F(_) | Key::Esc => reject)]
        Shown,
        #[on(Key::F(_) => reject, _ => Shown)]
        Help,
    }

    assert_eq!(names(Menu::Shown.allowed_events()), "F1 F");
    assert_eq!(names(Menu::Help.allowed_events()), "F1 Esc");
    assert_eq!(
        words(Menu::Shown.why_not(&Key::Esc)),
        "state Shown never takes Esc; it takes F1 and F"
    );
    assert!(Menu::Shown.why_not(&Key::F1).is_none() && Menu::Shown.why_not(&Key::F(0)).is_some());
}

#[test]
fn a_refused_constant_is_not_said_to_be_taken() {
    #[derive(PartialEq)]
    enum Key {
        Char(char),
    }

    impl Key {
        const ENTER: Self = Self::Char('\n');
    }

    #[derive(StateMachine)]
    #[machine(explain, event = Key)]
    enum Field {
        #[on(Char(_) => reject)]
        #[state(terminal, external)]
        Locked,
        #[state(initial)]
        #[on(ENTER => Locked, _ => reject)]
        Open,
    }

    assert_eq!(
        words(Field::Locked.why_not(&Key::ENTER)),
        "state Locked is terminal, and refuses Char"
    );
}

#[test]
fn an_event_may_be_behind_several_references_or_an_alias() {
    enum Token<'a> {
        Word(&'a str),
        End,
    }

    type Borrowed<'a> = &'a Token<'a>;

    macro_rules! check {
        ($event:ty, $($reference:tt)*) => {{
            #[derive(StateMachine)]
            #[machine(explain, event = $event)]
            enum Parser {
                #[on(Token::Word("") => reject, Token::Word(_) => stay, Token::End => Over)]
                Reading,
                #[state(terminal)]
                Over,
            }

            assert_eq!(names(Parser::Reading.allowed_events()), "Word End");
            assert!(Parser::Reading.why_not(&$($reference)* Token::Word("")).is_some());
            assert!(Parser::Reading.why_not(&$($reference)* Token::End).is_none());
        }};
    }
    check!(&Token<'_>, &);
    check!(&&Token<'_>, &&);
    check!(&mut Token<'_>, &mut);
    check!(Borrowed<'_>, &);
}
